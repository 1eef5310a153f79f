from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPException
from itertools import cycle
from threading import Event

from benchmarks import synthetic
from benchmarks.harness import Client

EVALUATORS, SOURCES, MOST_EACH = 20, 1500, 50

SIGN_IN = f"""
import json
from django.contrib.auth.models import User
from django.test import Client
from evaltool.models import Database, Role

sessions = []
for number in range({EVALUATORS}):
    account, client = User.objects.create(username=f"evaluator{{number}}"), Client()
    Database.objects.get().memberships.create(account=account, role=Role.EVALUATOR)
    client.force_login(account)
    sessions.append(client.session.session_key)
print(json.dumps(sessions))
"""
STORED = """
import json
from evaltool.models import Judgement
print(json.dumps(list(Judgement.objects.exclude(account=None).values_list("target", "comment"))))
"""


class Crowd:
    def __init__(self, site, processes):
        site.run("import", "db", synthetic.write_database(site.folder / "db.xml", SOURCES, 1))
        self.site, self.processes, self.sessions = site, processes, site.shell(SIGN_IN)
        self.acknowledged, self.under_way = [], Event()

    def serve(self, stack):
        self.servers = [stack.enter_context(self.site.serve()) for _ in range(self.processes)]

    def judge(self, meanwhile=lambda: None, cut_off=()):
        """All judge at once, until `meanwhile` is done. Any error but `cut_off` fails the test."""
        before, done = len(self.acknowledged), Event()
        self.under_way.clear()

        def work(session, server):
            with closing(Client(server.port, session)) as client:
                try:
                    screen = client.open_queue()
                    for _ in range(MOST_EACH):
                        fields = screen.hidden_fields()
                        screen = client.judge(screen, 7, comment=fields["token"])
                        self.acknowledged.append([int(fields["target"]), fields["token"]])
                        if len(self.acknowledged) >= before + 2 * EVALUATORS:
                            self.under_way.set()
                        if done.wait(0.1):
                            return
                except cut_off:
                    return

        with ThreadPoolExecutor(EVALUATORS) as pool:
            results = pool.map(work, self.sessions, cycle(self.servers))
            started = self.under_way.wait(60)
            meanwhile()
            done.set()
            list(results)
        assert started

    def check(self, unacknowledged=0):
        stored = self.site.shell(STORED)
        assert [each for each in self.acknowledged if each not in stored] == []
        assert len(stored) <= len(self.acknowledged) + unacknowledged
        assert len({target for target, _ in stored}) == len(stored)


def test_twenty_evaluators_lose_and_repeat_nothing_through_an_import_and_crashes(installed):
    site, postgresql = installed
    crowd = Crowd(site, processes=2 if postgresql else 1)
    more = synthetic.write_database(site.folder / "more.xml", 500, 10, seed=1)
    with ExitStack() as stack:
        crowd.serve(stack)
        crowd.judge(lambda: site.run("import", "db", more))
        crowd.check()
        if postgresql:
            postgresql.control("restart")
            crowd.judge()
            crowd.check()
        crowd.judge(
            lambda: [server.process.kill() for server in crowd.servers],
            cut_off=(OSError, HTTPException),
        )
    with ExitStack() as stack:
        crowd.serve(stack)
        crowd.judge()
    crowd.check(unacknowledged=EVALUATORS)
