from lxml import etree

from evaltool.charts import Dots
from evaltool.charts.drawing import Look, draw


def test_long_names_keep_the_part_that_tells_them_apart():
    names = [f"transformer-big-backtranslated-{name}-finetuned" for name in ("base", "tagged")]
    picture = etree.fromstring(draw(Dots(names, [1, 2], "SSER", "Run"), "Ranking", Look()))
    assert {"…base-finetuned", "…tagged-finetuned"} <= set(picture.itertext())


def test_no_rule_claims_that_the_ranked_beat_the_unranked():
    def rules(groups):
        chart = Dots(["a", "b"], [30, 10], "SSER", "Run", groups=groups)
        return draw(chart, "Ranking", Look()).count(b"stroke-dasharray")

    assert (rules([1, 2]), rules([1, None])) == (1, 0)
