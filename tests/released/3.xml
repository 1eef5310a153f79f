<?xml version="1.0" encoding="UTF-8"?>
<database format="3" tokenizer="words" source-lang="de" target-lang="en" protocol="esa">
<description>Five short everyday dialogues, German to English, translated by seven versions of an imaginary system. The text, scores, verdicts and error spans are model-labelled demo data, not human judgements.</description>
<panel>
<evaluator name="model-labelled"/>
</panel>
<source>
<s_sent>Guten Morgen, ich möchte einen Termin vereinbaren.</s_sent>
<ielist>
<iedef id="0">Guten Morgen,</iedef>
<iedef id="1">ich möchte einen Termin vereinbaren.</iedef>
</ielist>
<targets>
<tgt id="t58"><t_sent>Good morning, I would like to make an appointment.</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/></tgt>
<tgt><t_sent>Good morning, I'd like to book an appointment.</t_sent>
<reference name="B"/></tgt>
<tgt id="t1"><t_sent>Good morning, I would like a term agree.</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="29" end="39" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/></tgt>
<tgt id="t40"><t_sent>Good morning, I would like an appointment make.</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span start="27" end="46" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/></tgt>
<tgt id="t133"><t_sent>good morning, i would like a term agree.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:25.175693Z"><spans/><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t172"><t_sent>GOOD MORNING, I WOULD LIKE A TERM AGREE.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:25.199706Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t211"><t_sent>Good morning, I would like to make an appointment. well</t_sent>
<eval val="6" evaluator="owner" time="2026-12-24T19:43:41.092046Z" origin="settled"/>
<replaced val="7" evaluator="model-labelled"/></tgt>
<tgt id="t250"><t_sent>Good morning, I would like to make an appointment. indeed</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
<tgt id="t289"><t_sent>Good morning, I would like to make an appointment. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Können Sie am Dienstag um halb zehn in unser Büro kommen?</s_sent>
<ielist>
<iedef id="0">Können Sie</iedef>
<iedef id="1">am Dienstag</iedef>
<iedef id="2">um halb zehn</iedef>
<iedef id="3">in unser Büro kommen?</iedef>
</ielist>
<targets>
<tgt><t_sent>Can you come to our office on Tuesday at half past nine?</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>Could you be at our office at nine thirty on Tuesday?</t_sent>
<reference name="B"/></tgt>
<tgt id="t2"><t_sent>Can you on Tuesday at half ten in our office come?</t_sent>
<eval val="2" evaluator="model-labelled"><spans>
<span start="8" end="18" severity="minor" category="Fluency/Grammar"/>
<span start="22" end="30" severity="major" category="Accuracy/Mistranslation"/>
<span start="31" end="49" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="meaning"/>
<ie id="3" val="syntax"/></tgt>
<tgt id="t41"><t_sent>Can you on Tuesday at half past ten to our office come?</t_sent>
<eval val="3" evaluator="model-labelled"><spans>
<span start="8" end="18" severity="minor" category="Fluency/Grammar"/>
<span start="22" end="35" severity="major" category="Accuracy/Mistranslation"/>
<span start="36" end="54" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="meaning"/>
<ie id="3" val="syntax"/></tgt>
<tgt id="t59"><t_sent>Can you come to our office on Tuesday at half past ten?</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="41" end="54" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="meaning"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t74"><t_sent>Can you come to our office at half past nine?</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span side="source" start="11" end="22" severity="major" category="Accuracy/Omission"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="missing"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:24.663864Z"><spans/><suggested/></eval></tgt>
<tgt id="t91"><t_sent>Can you please come on Tuesday at half past nine in our office?</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="8" end="14" severity="minor" category="Accuracy/Addition"/>
<span start="49" end="51" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="syntax"/></tgt>
<tgt id="t104"><t_sent>Can you come on Tuesday at half past nine to our office?</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="42" end="55" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t119"><t_sent>Can you come to our office at half past nine on Tuesday?</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:24.679528Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t134"><t_sent>can you on tuesday at half ten in our office come?</t_sent></tgt>
<tgt id="t173"><t_sent>CAN YOU ON TUESDAY AT HALF TEN IN OUR OFFICE COME?</t_sent></tgt>
<tgt id="t212"><t_sent>Can you come on Tuesday at half past nine to our office? well</t_sent></tgt>
<tgt id="t251"><t_sent>Can you come on Tuesday at half past nine to our office? indeed</t_sent>
<eval val="9" evaluator="model-labelled"/></tgt>
<tgt id="t290"><t_sent>Can you come on Tuesday at half past nine to our office? then</t_sent>
<eval val="5" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Am Dienstag kann ich leider nicht, weil ich den ganzen Tag arbeiten muss.</s_sent>
<ielist>
<iedef id="0">Am Dienstag</iedef>
<iedef id="1">kann ich leider nicht,</iedef>
<iedef id="2">weil ich den ganzen Tag arbeiten muss.</iedef>
</ielist>
<targets>
<tgt><t_sent>Unfortunately I can't make it on Tuesday, because I have to work all day.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>I'm afraid Tuesday is no good for me, as I'm working the whole day.</t_sent>
<reference name="B"/></tgt>
<tgt id="t3"><t_sent>On Tuesday can I unfortunately not, because I the whole day work must.</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span start="11" end="34" severity="minor" category="Fluency/Grammar"/>
<span start="46" end="69" severity="major" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="syntax"/></tgt>
<tgt id="t60"><t_sent>On Tuesday I unfortunately cannot, because I must work the whole day.</t_sent>
<eval val="8" evaluator="model-labelled"><spans>
<span start="27" end="33" severity="minor" category="Fluency/Grammar"/>
<span start="55" end="68" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t75"><t_sent>On Tuesday I unfortunately can, because I must work the whole day.</t_sent>
<eval val="2" evaluator="model-labelled"><spans>
<span start="27" end="30" severity="major" category="Accuracy/Mistranslation"/>
<span start="52" end="65" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t92"><t_sent>On Tuesday I unfortunately cannot come, because I have to work the whole day.</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="63" end="76" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<eval val="9" evaluator="model-guest" time="2026-12-23T06:34:24.403765Z"><spans/><suggested>
<span start="0" end="2" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t120"><t_sent>I unfortunately cannot come on Tuesday, because I have to work all day.</t_sent>
<eval val="9" evaluator="model-guest" time="2026-12-23T06:34:24.423788Z"><spans>
<span start="0" end="1" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t135"><t_sent>on tuesday can i unfortunately not, because i the whole day work must.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:25.481599Z"><spans>
<span start="0" end="2" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t174"><t_sent>ON TUESDAY CAN I UNFORTUNATELY NOT, BECAUSE I THE WHOLE DAY WORK MUST.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:25.472730Z"><spans/><suggested>
<span start="0" end="2" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t213"><t_sent>On Tuesday I unfortunately cannot come, because I have to work the whole day. well</t_sent></tgt>
<tgt id="t252"><t_sent>On Tuesday I unfortunately cannot come, because I have to work the whole day. indeed</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
<tgt id="t291"><t_sent>On Tuesday I unfortunately cannot come, because I have to work the whole day. then</t_sent>
<eval val="9" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Dann hätte ich eventuell am Freitagnachmittag noch etwas frei.</s_sent>
<ielist>
<iedef id="0">Dann hätte ich</iedef>
<iedef id="1">eventuell</iedef>
<iedef id="2">am Freitagnachmittag</iedef>
<iedef id="3">noch etwas frei.</iedef>
</ielist>
<targets>
<tgt><t_sent>In that case I might still have something free on Friday afternoon.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>Then I may have a slot left on Friday afternoon.</t_sent>
<reference name="B"/></tgt>
<tgt id="t4"><t_sent>Then had I eventually on Freitagnachmittag still something free.</t_sent>
<eval val="2" evaluator="model-labelled"><spans>
<span start="5" end="10" severity="minor" category="Fluency/Grammar"/>
<span start="11" end="21" severity="major" category="Accuracy/Mistranslation"/>
<span start="25" end="42" severity="major" category="Accuracy/Untranslated text"/>
<span start="43" end="63" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="syntax"/>
<ie id="1" val="meaning"/>
<ie id="2" val="other"/>
<ie id="3" val="syntax"/></tgt>
<tgt id="t42"><t_sent>Then had I eventually on Friday afternoon still something free.</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="5" end="10" severity="minor" category="Fluency/Grammar"/>
<span start="11" end="21" severity="major" category="Accuracy/Mistranslation"/>
<span start="42" end="62" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="syntax"/>
<ie id="1" val="meaning"/>
<ie id="2" val="ok"/>
<ie id="3" val="syntax"/></tgt>
<tgt id="t61"><t_sent>Then I would eventually still have something free on Friday afternoon.</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span start="13" end="23" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t105"><t_sent>Then I would possibly still have something free on Friday afternoon.</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="7" end="21" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t136"><t_sent>then had i eventually on freitagnachmittag still something free.</t_sent></tgt>
<tgt id="t175"><t_sent>THEN HAD I EVENTUALLY ON FREITAGNACHMITTAG STILL SOMETHING FREE.</t_sent></tgt>
<tgt id="t214"><t_sent>Then I would possibly still have something free on Friday afternoon. well</t_sent></tgt>
<tgt id="t253"><t_sent>Then I would possibly still have something free on Friday afternoon. indeed</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
<tgt id="t292"><t_sent>Then I would possibly still have something free on Friday afternoon. then</t_sent>
<eval val="5" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Das passt mir gut.</s_sent>
<ielist>
<iedef id="0">Das passt mir gut.</iedef>
</ielist>
<targets>
<tgt id="t76"><t_sent>That suits me well.</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/></tgt>
<tgt><t_sent>That works for me.</t_sent>
<reference name="B"/></tgt>
<tgt id="t5"><t_sent>That fits me well.</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="5" end="9" severity="minor" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/></tgt>
<tgt id="t137"><t_sent>that fits me well.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.615869Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t176"><t_sent>THAT FITS ME WELL.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.599663Z"><spans/><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t215"><t_sent>That suits me well. well</t_sent></tgt>
<tgt id="t254"><t_sent>That suits me well. indeed</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
<tgt id="t293"><t_sent>That suits me well. then</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Bitte bringen Sie Ihren Ausweis und den unterschriebenen Vertrag mit.</s_sent>
<ielist>
<iedef id="0">Bitte bringen Sie</iedef>
<iedef id="1">Ihren Ausweis</iedef>
<iedef id="2">und den unterschriebenen Vertrag</iedef>
<iedef id="3">mit.</iedef>
</ielist>
<targets>
<tgt><t_sent>Please bring your ID and the signed contract.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>Please bring along your identity card and the signed contract.</t_sent>
<reference name="B"/></tgt>
<tgt id="t6"><t_sent>Please bring your ID and the signed contract with.</t_sent>
<eval val="8" evaluator="model-labelled"><spans>
<span start="45" end="49" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="syntax"/></tgt>
<tgt id="t62"><t_sent>Please bring your ID and the signed contract with you.</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/>
<eval val="4" evaluator="model-guest"/></tgt>
<tgt id="t93"><t_sent>Please bring your ID and the contract with you.</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span side="source" start="40" end="56" severity="major" category="Accuracy/Omission"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="missing"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t138"><t_sent>please bring your id and the signed contract with.</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:25.067880Z"><spans>
<span start="0" end="6" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t177"><t_sent>PLEASE BRING YOUR ID AND THE SIGNED CONTRACT WITH.</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:25.051563Z"><spans/><suggested>
<span start="0" end="6" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t216"><t_sent>Please bring your ID and the signed contract with you. well</t_sent>
<eval val="7" evaluator="model-guest"/></tgt>
<tgt id="t255"><t_sent>Please bring your ID and the signed contract with you. indeed</t_sent></tgt>
<tgt id="t294"><t_sent>Please bring your ID and the signed contract with you. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Wie lange dauert das Gespräch?</s_sent>
<ielist>
<iedef id="0">Wie lange</iedef>
<iedef id="1">dauert das Gespräch?</iedef>
</ielist>
<targets>
<tgt><t_sent>How long will the meeting take?</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>How long does the meeting last?</t_sent>
<reference name="B"/></tgt>
<tgt id="t7"><t_sent>How long lasts the conversation?</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span start="9" end="31" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/></tgt>
<tgt id="t63"><t_sent>How long does the conversation last?</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="18" end="30" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:24.595696Z"><spans/><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t121"><t_sent>How long does the call last?</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:24.611598Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t139"><t_sent>how long lasts the conversation?</t_sent></tgt>
<tgt id="t178"><t_sent>HOW LONG LASTS THE CONVERSATION?</t_sent></tgt>
<tgt id="t217"><t_sent>How long does the conversation last? well</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
<tgt id="t256"><t_sent>How long does the conversation last? indeed</t_sent>
<eval val="4" evaluator="model-labelled"/></tgt>
<tgt id="t295"><t_sent>How long does the conversation last? then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Ungefähr eine Stunde.</s_sent>
<ielist>
<iedef id="0">Ungefähr eine Stunde.</iedef>
</ielist>
<targets>
<tgt id="t8"><t_sent>About an hour.</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/></tgt>
<tgt><t_sent>Roughly one hour.</t_sent>
<reference name="B"/></tgt>
<tgt id="t77"><t_sent>About a lesson.</t_sent>
<eval val="2" evaluator="model-labelled"><spans>
<span start="6" end="14" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/></tgt>
<tgt id="t140"><t_sent>about an hour.</t_sent></tgt>
<tgt id="t179"><t_sent>ABOUT AN HOUR.</t_sent></tgt>
<tgt id="t218"><t_sent>About an hour. well</t_sent></tgt>
<tgt id="t257"><t_sent>About an hour. indeed</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
<tgt id="t296"><t_sent>About an hour. then</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Guten Abend, ich habe ein Doppelzimmer für drei Nächte reserviert.</s_sent>
<ielist>
<iedef id="0">Guten Abend,</iedef>
<iedef id="1">ich habe ein Doppelzimmer</iedef>
<iedef id="2">für drei Nächte</iedef>
<iedef id="3">reserviert.</iedef>
</ielist>
<targets>
<tgt><t_sent>Good evening, I have booked a double room for three nights.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>Good evening, I have a reservation for a double room for three nights.</t_sent>
<reference name="B"/></tgt>
<tgt id="t9"><t_sent>Good evening, I have a double room for three nights reserved.</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="52" end="60" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="syntax"/>
<eval val="5" evaluator="model-guest" time="2026-12-23T06:34:24.627668Z"><spans/><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t64"><t_sent>Good evening, I have reserved a double room for three nights.</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/>
<eval val="9" evaluator="model-guest"/></tgt>
<tgt id="t122"><t_sent>Good evening, I have reserved for three nights a double room.</t_sent>
<eval val="5" evaluator="model-guest" time="2026-12-23T06:34:24.647610Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t141"><t_sent>good evening, i have a double room for three nights reserved.</t_sent></tgt>
<tgt id="t180"><t_sent>GOOD EVENING, I HAVE A DOUBLE ROOM FOR THREE NIGHTS RESERVED.</t_sent></tgt>
<tgt id="t219"><t_sent>Good evening, I have reserved a double room for three nights. well</t_sent>
<eval val="7" evaluator="model-guest"/></tgt>
<tgt id="t258"><t_sent>Good evening, I have reserved a double room for three nights. indeed</t_sent></tgt>
<tgt id="t297"><t_sent>Good evening, I have reserved a double room for three nights. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Ihr Zimmer liegt im dritten Stock, gleich neben dem Aufzug.</s_sent>
<ielist>
<iedef id="0">Ihr Zimmer</iedef>
<iedef id="1">liegt im dritten Stock,</iedef>
<iedef id="2">gleich neben dem Aufzug.</iedef>
</ielist>
<targets>
<tgt id="t106"><t_sent>Your room is on the third floor, right next to the lift.</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:24.340481Z"><spans/><suggested/></eval></tgt>
<tgt><t_sent>You'll find your room on the third floor, just beside the elevator.</t_sent>
<reference name="B"/></tgt>
<tgt id="t10"><t_sent>Her room lies in the third stick, equal next to the lift.</t_sent>
<eval val="1" evaluator="model-labelled"><spans>
<span start="0" end="3" severity="major" category="Accuracy/Mistranslation"/>
<span start="9" end="16" severity="minor" category="Style/Awkward"/>
<span start="27" end="32" severity="major" category="Accuracy/Mistranslation"/>
<span start="34" end="39" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="meaning"/>
<ie id="2" val="meaning"/></tgt>
<tgt id="t43"><t_sent>Her room is on the third floor, right next to the lift.</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span start="0" end="3" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t78"><t_sent>Their room is on the third floor, right next to the elevator.</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span start="0" end="5" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t123"><t_sent>Your room is right next to the lift, on the third floor.</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:24.383770Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t142"><t_sent>her room lies in the third stick, equal next to the lift.</t_sent></tgt>
<tgt id="t181"><t_sent>HER ROOM LIES IN THE THIRD STICK, EQUAL NEXT TO THE LIFT.</t_sent></tgt>
<tgt id="t220"><t_sent>Your room is on the third floor, right next to the lift. well</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
<tgt id="t259"><t_sent>Your room is on the third floor, right next to the lift. indeed</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
<tgt id="t298"><t_sent>Your room is on the third floor, right next to the lift. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Ist das Frühstück im Preis enthalten?</s_sent>
<ielist>
<iedef id="0">Ist das Frühstück</iedef>
<iedef id="1">im Preis enthalten?</iedef>
</ielist>
<targets>
<tgt id="t94"><t_sent>Is breakfast included in the price?</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<eval val="8" evaluator="model-guest"/></tgt>
<tgt><t_sent>Does the price include breakfast?</t_sent>
<reference name="B"/></tgt>
<tgt id="t11"><t_sent>Is the breakfast in the price included?</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="3" end="16" severity="minor" category="Fluency/Grammar"/>
<span start="17" end="38" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/></tgt>
<tgt id="t44"><t_sent>Is the breakfast included in the price?</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="3" end="6" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/></tgt>
<tgt id="t143"><t_sent>is the breakfast in the price included?</t_sent>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:25.336068Z"><spans>
<span start="0" end="2" severity="minor"/>
</spans><suggested>
<span start="0" end="2" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t182"><t_sent>IS THE BREAKFAST IN THE PRICE INCLUDED?</t_sent>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:25.313878Z"><spans/><suggested/></eval></tgt>
<tgt id="t221"><t_sent>Is breakfast included in the price? well</t_sent>
<eval val="9" evaluator="model-guest"/></tgt>
<tgt id="t260"><t_sent>Is breakfast included in the price? indeed</t_sent></tgt>
<tgt id="t299"><t_sent>Is breakfast included in the price? then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Nein, es kostet zwölf Euro pro Person und wird von sieben bis zehn Uhr im Wintergarten serviert.</s_sent>
<ielist>
<iedef id="0">Nein,</iedef>
<iedef id="1">es kostet zwölf Euro pro Person</iedef>
<iedef id="2">und wird von sieben bis zehn Uhr</iedef>
<iedef id="3">im Wintergarten serviert.</iedef>
</ielist>
<targets>
<tgt><t_sent>No, it costs twelve euros per person and is served in the conservatory from seven to ten.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>No, it's twelve euros each, and we serve it in the conservatory between seven and ten o'clock.</t_sent>
<reference name="B"/></tgt>
<tgt id="t12"><t_sent>No, it costs twelve euro per person and becomes from seven to ten clock in the winter garden served.</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span start="20" end="24" severity="minor" category="Fluency/Grammar"/>
<span start="40" end="47" severity="major" category="Fluency/Grammar"/>
<span start="66" end="71" severity="minor" category="Fluency/Grammar"/>
<span start="79" end="92" severity="minor" category="Terminology"/>
<span start="93" end="99" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="syntax"/>
<ie id="3" val="syntax"/></tgt>
<tgt id="t45"><t_sent>No, it costs twelve euros per person and is served from seven to ten o'clock in the Wintergarten.</t_sent>
<eval val="8" evaluator="model-labelled"><spans>
<span start="84" end="96" severity="minor" category="Accuracy/Untranslated text"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="other"/>
<eval val="5" evaluator="model-guest" time="2026-12-23T06:34:24.739706Z"><spans/><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t79"><t_sent>No, it costs twelve euros per person and is served in the conservatory.</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span side="source" start="47" end="70" severity="major" category="Accuracy/Omission"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="missing"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t107"><t_sent>No, it costs twelve euros per person and is served from seven to ten o'clock in the conservatory.</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t124"><t_sent>No, it costs twelve euros per person and is served in the conservatory from seven to eleven o'clock.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:24.755222Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t144"><t_sent>no, it costs twelve euro per person and becomes from seven to ten clock in the winter garden served.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:24.975491Z"><spans/><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t183"><t_sent>NO, IT COSTS TWELVE EURO PER PERSON AND BECOMES FROM SEVEN TO TEN CLOCK IN THE WINTER GARDEN SERVED.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:24.991539Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t222"><t_sent>No, it costs twelve euros per person and is served from seven to ten o'clock in the conservatory. well</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
<tgt id="t261"><t_sent>No, it costs twelve euros per person and is served from seven to ten o'clock in the conservatory. indeed</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
<tgt id="t300"><t_sent>No, it costs twelve euros per person and is served from seven to ten o'clock in the conservatory. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Kann ich ein zweites Kopfkissen bekommen?</s_sent>
<ielist>
<iedef id="0">Kann ich</iedef>
<iedef id="1">ein zweites Kopfkissen</iedef>
<iedef id="2">bekommen?</iedef>
</ielist>
<targets>
<tgt id="t95"><t_sent>Can I get a second pillow?</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt><t_sent>Could I have an extra pillow?</t_sent>
<reference name="B"/></tgt>
<tgt id="t13"><t_sent>Can I become a second head cushion?</t_sent>
<eval val="2" evaluator="model-labelled"><spans>
<span start="6" end="12" severity="major" category="Accuracy/Mistranslation"/>
<span start="22" end="34" severity="major" category="Terminology"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/>
<ie id="2" val="meaning"/></tgt>
<tgt id="t46"><t_sent>Can I become a second pillow?</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="6" end="12" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="meaning"/></tgt>
<tgt id="t145"><t_sent>can i become a second head cushion?</t_sent></tgt>
<tgt id="t184"><t_sent>CAN I BECOME A SECOND HEAD CUSHION?</t_sent></tgt>
<tgt id="t223"><t_sent>Can I get a second pillow? well</t_sent></tgt>
<tgt id="t262"><t_sent>Can I get a second pillow? indeed</t_sent>
<eval val="5" evaluator="model-labelled"/></tgt>
<tgt id="t301"><t_sent>Can I get a second pillow? then</t_sent>
<eval val="9" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Selbstverständlich, wir bringen es Ihnen sofort.</s_sent>
<ielist>
<iedef id="0">Selbstverständlich,</iedef>
<iedef id="1">wir bringen es Ihnen</iedef>
<iedef id="2">sofort.</iedef>
</ielist>
<targets>
<tgt><t_sent>Of course, we'll bring it to you right away.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>Certainly, we will bring it up at once.</t_sent>
<reference name="B"/></tgt>
<tgt id="t14"><t_sent>Of course, we bring it to you immediately.</t_sent>
<eval val="8" evaluator="model-labelled"><spans>
<span start="14" end="19" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t80"><t_sent>Yeah sure, we bring it you right away.</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span start="0" end="9" severity="minor" category="Fluency/Register"/>
<span start="14" end="26" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="other"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t96"><t_sent>Of course, we will bring it to you immediately.</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t108"><t_sent>Of course, we will bring it to them immediately.</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span start="31" end="35" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t146"><t_sent>of course, we bring it to you immediately.</t_sent></tgt>
<tgt id="t185"><t_sent>OF COURSE, WE BRING IT TO YOU IMMEDIATELY.</t_sent></tgt>
<tgt id="t224"><t_sent>Of course, we will bring it to them immediately. well</t_sent></tgt>
<tgt id="t263"><t_sent>Of course, we will bring it to them immediately. indeed</t_sent>
<eval val="4" evaluator="model-labelled"/></tgt>
<tgt id="t302"><t_sent>Of course, we will bring it to them immediately. then</t_sent>
<eval val="5" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Wo kann ich mein Auto abstellen?</s_sent>
<ielist>
<iedef id="0">Wo</iedef>
<iedef id="1">kann ich mein Auto abstellen?</iedef>
</ielist>
<targets>
<tgt id="t15"><t_sent>Where can I park my car?</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/></tgt>
<tgt><t_sent>Where can I leave my car?</t_sent>
<reference name="B"/></tgt>
<tgt id="t97"><t_sent>Where can I turn off my car?</t_sent>
<eval val="3" evaluator="model-labelled"><spans>
<span start="12" end="20" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/></tgt>
<tgt id="t147"><t_sent>where can i park my car?</t_sent></tgt>
<tgt id="t186"><t_sent>WHERE CAN I PARK MY CAR?</t_sent></tgt>
<tgt id="t225"><t_sent>Where can I park my car? well</t_sent></tgt>
<tgt id="t264"><t_sent>Where can I park my car? indeed</t_sent>
<eval val="9" evaluator="model-labelled"/></tgt>
<tgt id="t303"><t_sent>Where can I park my car? then</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Die Tiefgarage ist hinter dem Haus, aber die Einfahrt dürfen Sie nicht zuparken.</s_sent>
<ielist>
<iedef id="0">Die Tiefgarage</iedef>
<iedef id="1">ist hinter dem Haus,</iedef>
<iedef id="2">aber die Einfahrt</iedef>
<iedef id="3">dürfen Sie nicht zuparken.</iedef>
</ielist>
<targets>
<tgt><t_sent>The underground car park is behind the building, but you must not block the entrance.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>There is underground parking behind the building, but you aren't allowed to park across the entrance.</t_sent>
<reference name="B"/></tgt>
<tgt id="t16"><t_sent>The deep garage is behind the house, but the entrance may you not zuparken.</t_sent>
<eval val="3" evaluator="model-labelled"><spans>
<span start="4" end="15" severity="major" category="Terminology"/>
<span start="41" end="65" severity="minor" category="Fluency/Grammar"/>
<span start="66" end="74" severity="major" category="Accuracy/Untranslated text"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="other"/></tgt>
<tgt id="t47"><t_sent>The underground garage is behind the house, but the entrance may you not block.</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span start="48" end="78" severity="major" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="syntax"/></tgt>
<tgt id="t65"><t_sent>The underground garage is behind the house, but you may block the entrance.</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="52" end="61" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="meaning"/></tgt>
<tgt id="t109"><t_sent>The underground garage is behind the house, but you may not block the entrance.</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="52" end="59" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/>
<eval val="5" evaluator="model-guest" time="2026-12-23T06:34:24.532884Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t125"><t_sent>Behind the house is the underground garage, but you must not block the entrance.</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:24.515642Z"><spans/><suggested>
<span start="0" end="6" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t148"><t_sent>the deep garage is behind the house, but the entrance may you not zuparken.</t_sent>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:25.123686Z"><spans/><suggested/></eval></tgt>
<tgt id="t187"><t_sent>THE DEEP GARAGE IS BEHIND THE HOUSE, BUT THE ENTRANCE MAY YOU NOT ZUPARKEN.</t_sent>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:25.134300Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t226"><t_sent>The underground garage is behind the house, but you may not block the entrance. well</t_sent></tgt>
<tgt id="t265"><t_sent>The underground garage is behind the house, but you may not block the entrance. indeed</t_sent>
<eval val="9" evaluator="model-labelled"/></tgt>
<tgt id="t304"><t_sent>The underground garage is behind the house, but you may not block the entrance. then</t_sent>
<eval val="4" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Wann fährt der nächste Zug nach Hamburg?</s_sent>
<ielist>
<iedef id="0">Wann</iedef>
<iedef id="1">fährt der nächste Zug</iedef>
<iedef id="2">nach Hamburg?</iedef>
</ielist>
<targets>
<tgt><t_sent>When does the next train to Hamburg leave?</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>What time is the next train to Hamburg?</t_sent>
<reference name="B"/></tgt>
<tgt id="t17"><t_sent>When drives the next train to Hamburg?</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span start="5" end="11" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t66"><t_sent>When does the next train leave for Hamburg?</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<eval val="4" evaluator="model-guest"/></tgt>
<tgt id="t149"><t_sent>when drives the next train to hamburg?</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:25.415826Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t188"><t_sent>WHEN DRIVES THE NEXT TRAIN TO HAMBURG?</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:25.395912Z"><spans/><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t227"><t_sent>When does the next train leave for Hamburg? well</t_sent>
<eval val="5" evaluator="model-guest"/></tgt>
<tgt id="t266"><t_sent>When does the next train leave for Hamburg? indeed</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
<tgt id="t305"><t_sent>When does the next train leave for Hamburg? then</t_sent>
<eval val="9" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Um Viertel nach acht von Gleis fünf, aber Sie müssen in Hannover umsteigen.</s_sent>
<ielist>
<iedef id="0">Um Viertel nach acht</iedef>
<iedef id="1">von Gleis fünf,</iedef>
<iedef id="2">aber Sie müssen</iedef>
<iedef id="3">in Hannover umsteigen.</iedef>
</ielist>
<targets>
<tgt id="t98"><t_sent>At a quarter past eight from platform five, but you have to change in Hanover.</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/></tgt>
<tgt><t_sent>At eight fifteen from platform five, but you'll need to change trains at Hanover.</t_sent>
<reference name="B"/></tgt>
<tgt id="t18"><t_sent>At quarter after eight from track five, but you must in Hanover umsteigen.</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="3" end="16" severity="minor" category="Style/Awkward"/>
<span start="28" end="33" severity="minor" category="Terminology"/>
<span start="53" end="63" severity="minor" category="Fluency/Grammar"/>
<span start="64" end="73" severity="major" category="Accuracy/Untranslated text"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="other"/></tgt>
<tgt id="t48"><t_sent>At quarter after eight from track five, but you must change in Hanover.</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="28" end="33" severity="minor" category="Terminology"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t81"><t_sent>At a quarter to eight from platform five, but you must change in Hanover.</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="5" end="21" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t150"><t_sent>at quarter after eight from track five, but you must in hanover umsteigen.</t_sent></tgt>
<tgt id="t189"><t_sent>AT QUARTER AFTER EIGHT FROM TRACK FIVE, BUT YOU MUST IN HANOVER UMSTEIGEN.</t_sent></tgt>
<tgt id="t228"><t_sent>At a quarter past eight from platform five, but you have to change in Hanover. well</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
<tgt id="t267"><t_sent>At a quarter past eight from platform five, but you have to change in Hanover. indeed</t_sent>
<eval val="9" evaluator="model-labelled"/></tgt>
<tgt id="t306"><t_sent>At a quarter past eight from platform five, but you have to change in Hanover. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Einmal hin und zurück, zweite Klasse, bitte.</s_sent>
<ielist>
<iedef id="0">Einmal hin und zurück,</iedef>
<iedef id="1">zweite Klasse,</iedef>
<iedef id="2">bitte.</iedef>
</ielist>
<targets>
<tgt><t_sent>One return ticket, second class, please.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>A second-class round-trip ticket, please.</t_sent>
<reference name="B"/></tgt>
<tgt id="t19"><t_sent>Once back and forth, second class, please.</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span start="0" end="19" severity="major" category="Terminology"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t99"><t_sent>One return, second class, please.</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:24.573352Z"><spans/><suggested/></eval></tgt>
<tgt id="t126"><t_sent>One way, second class, please.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:24.582398Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t151"><t_sent>once back and forth, second class, please.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.579682Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t190"><t_sent>ONCE BACK AND FORTH, SECOND CLASS, PLEASE.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.568473Z"><spans/><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t229"><t_sent>One return, second class, please. well</t_sent>
<eval val="9" evaluator="model-labelled"/></tgt>
<tgt id="t268"><t_sent>One return, second class, please. indeed</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
<tgt id="t307"><t_sent>One return, second class, please. then</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Möchten Sie einen Sitzplatz am Fenster?</s_sent>
<ielist>
<iedef id="0">Möchten Sie</iedef>
<iedef id="1">einen Sitzplatz</iedef>
<iedef id="2">am Fenster?</iedef>
</ielist>
<targets>
<tgt id="t100"><t_sent>Would you like a window seat?</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt><t_sent>Would you like a seat by the window?</t_sent>
<reference name="B"/></tgt>
<tgt id="t20"><t_sent>Would you like a seat at the window?</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="17" end="35" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t82"><t_sent>Wanna have a seat at the window?</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="0" end="10" severity="minor" category="Fluency/Register"/>
<span start="13" end="31" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="other"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t110"><t_sent>Would you like a seat?</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span side="source" start="28" end="38" severity="major" category="Accuracy/Omission"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="missing"/>
<eval val="8" evaluator="model-guest"/></tgt>
<tgt id="t152"><t_sent>would you like a seat at the window?</t_sent></tgt>
<tgt id="t191"><t_sent>WOULD YOU LIKE A SEAT AT THE WINDOW?</t_sent></tgt>
<tgt id="t230"><t_sent>Would you like a seat? well</t_sent>
<eval val="7" evaluator="model-guest"/></tgt>
<tgt id="t269"><t_sent>Would you like a seat? indeed</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
<tgt id="t308"><t_sent>Would you like a seat? then</t_sent>
<eval val="5" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Ja, gern.</s_sent>
<ielist>
<iedef id="0">Ja, gern.</iedef>
</ielist>
<targets>
<tgt id="t111"><t_sent>Yes, please.</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/></tgt>
<tgt><t_sent>Yes, I'd like that.</t_sent>
<reference name="B"/></tgt>
<tgt id="t21"><t_sent>Yes, gladly.</t_sent>
<eval val="8" evaluator="model-labelled"><spans>
<span start="5" end="11" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="other"/></tgt>
<tgt id="t153"><t_sent>yes, gladly.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.255882Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t192"><t_sent>YES, GLADLY.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.246712Z"><spans/><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t231"><t_sent>Yes, please. well</t_sent></tgt>
<tgt id="t270"><t_sent>Yes, please. indeed</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
<tgt id="t309"><t_sent>Yes, please. then</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Was mache ich, wenn der Zug Verspätung hat und ich meinen Anschluss verpasse?</s_sent>
<ielist>
<iedef id="0">Was mache ich,</iedef>
<iedef id="1">wenn der Zug Verspätung hat</iedef>
<iedef id="2">und ich meinen Anschluss verpasse?</iedef>
</ielist>
<targets>
<tgt id="t112"><t_sent>What do I do if the train is late and I miss my connection?</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<eval val="9" evaluator="model-guest" time="2026-12-23T06:34:24.562655Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt><t_sent>What should I do if the train is delayed and I miss my connecting train?</t_sent>
<reference name="B"/></tgt>
<tgt id="t22"><t_sent>What make I, when the train delay has and I my connection miss?</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="5" end="11" severity="major" category="Fluency/Grammar"/>
<span start="28" end="37" severity="minor" category="Fluency/Grammar"/>
<span start="44" end="62" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="syntax"/>
<ie id="1" val="syntax"/>
<ie id="2" val="syntax"/></tgt>
<tgt id="t67"><t_sent>What do I do if the train has delay and I miss my connection?</t_sent>
<eval val="8" evaluator="model-labelled"><spans>
<span start="26" end="35" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t83"><t_sent>What do I do if the train is late and I miss my port?</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span start="48" end="52" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="meaning"/></tgt>
<tgt id="t127"><t_sent>If the train is late and I miss my connection, what do I do?</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:24.551155Z"><spans/><suggested>
<span start="0" end="2" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t154"><t_sent>what make i, when the train delay has and i my connection miss?</t_sent>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:24.923542Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t193"><t_sent>WHAT MAKE I, WHEN THE TRAIN DELAY HAS AND I MY CONNECTION MISS?</t_sent>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:24.907562Z"><spans/><suggested/></eval></tgt>
<tgt id="t232"><t_sent>What do I do if the train is late and I miss my connection? well</t_sent></tgt>
<tgt id="t271"><t_sent>What do I do if the train is late and I miss my connection? indeed</t_sent>
<eval val="5" evaluator="model-labelled"/></tgt>
<tgt id="t310"><t_sent>What do I do if the train is late and I miss my connection? then</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Dann müssen Sie keine neue Fahrkarte kaufen, sondern können einfach den nächsten Zug nehmen.</s_sent>
<ielist>
<iedef id="0">Dann</iedef>
<iedef id="1">müssen Sie keine neue Fahrkarte kaufen,</iedef>
<iedef id="2">sondern können einfach</iedef>
<iedef id="3">den nächsten Zug nehmen.</iedef>
</ielist>
<targets>
<tgt><t_sent>Then you don't have to buy a new ticket; you can simply take the next train.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>In that case there's no need to buy a new ticket, you can just catch the next train.</t_sent>
<reference name="B"/></tgt>
<tgt id="t23"><t_sent>Then must you no new ticket buy, but can simply the next train take.</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span start="5" end="31" severity="major" category="Fluency/Grammar"/>
<span start="48" end="67" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/>
<ie id="3" val="syntax"/></tgt>
<tgt id="t68"><t_sent>Then you must not buy a new ticket, but can simply take the next train.</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span start="9" end="17" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t128"><t_sent>Then you need not buy a new ticket, but can simply take the next train.</t_sent></tgt>
<tgt id="t155"><t_sent>then must you no new ticket buy, but can simply the next train take.</t_sent></tgt>
<tgt id="t194"><t_sent>THEN MUST YOU NO NEW TICKET BUY, BUT CAN SIMPLY THE NEXT TRAIN TAKE.</t_sent></tgt>
<tgt id="t233"><t_sent>Then you must not buy a new ticket, but can simply take the next train. well</t_sent></tgt>
<tgt id="t272"><t_sent>Then you must not buy a new ticket, but can simply take the next train. indeed</t_sent></tgt>
<tgt id="t311"><t_sent>Then you must not buy a new ticket, but can simply take the next train. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Vielen Dank.</s_sent>
<ielist>
<iedef id="0">Vielen Dank.</iedef>
</ielist>
<targets>
<tgt id="t101"><t_sent>Thank you very much.</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/></tgt>
<tgt><t_sent>Thanks a lot.</t_sent>
<reference name="B"/></tgt>
<tgt id="t24"><t_sent>Many thanks.</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/></tgt>
<tgt id="t156"><t_sent>many thanks.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.436082Z"><spans/><suggested/></eval></tgt>
<tgt id="t195"><t_sent>MANY THANKS.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.455698Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t234"><t_sent>Thank you very much. well</t_sent>
<eval val="5" evaluator="model-labelled"/></tgt>
<tgt id="t273"><t_sent>Thank you very much. indeed</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
<tgt id="t312"><t_sent>Thank you very much. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Ich habe seit drei Tagen Halsschmerzen.</s_sent>
<ielist>
<iedef id="0">Ich habe</iedef>
<iedef id="1">seit drei Tagen</iedef>
<iedef id="2">Halsschmerzen.</iedef>
</ielist>
<targets>
<tgt id="t113"><t_sent>I have had a sore throat for three days.</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<eval val="4" evaluator="model-guest"/></tgt>
<tgt><t_sent>My throat has been sore for three days.</t_sent>
<reference name="B"/></tgt>
<tgt id="t25"><t_sent>I have since three days neck pain.</t_sent>
<eval val="3" evaluator="model-labelled"><spans>
<span start="2" end="6" severity="minor" category="Fluency/Grammar"/>
<span start="7" end="23" severity="minor" category="Fluency/Grammar"/>
<span start="24" end="33" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="syntax"/>
<ie id="1" val="syntax"/>
<ie id="2" val="meaning"/></tgt>
<tgt id="t49"><t_sent>I have since three days a sore throat.</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span start="2" end="6" severity="minor" category="Fluency/Grammar"/>
<span start="7" end="23" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="syntax"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t69"><t_sent>I have a sore throat since three days.</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="2" end="6" severity="minor" category="Fluency/Grammar"/>
<span start="21" end="26" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="syntax"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t157"><t_sent>i have since three days neck pain.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:25.155631Z"><spans>
<span start="0" end="1" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t196"><t_sent>I HAVE SINCE THREE DAYS NECK PAIN.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:25.144388Z"><spans/><suggested>
<span start="0" end="1" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t235"><t_sent>I have had a sore throat for three days. well</t_sent>
<eval val="6" evaluator="model-guest"/></tgt>
<tgt id="t274"><t_sent>I have had a sore throat for three days. indeed</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
<tgt id="t313"><t_sent>I have had a sore throat for three days. then</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Haben Sie auch Fieber?</s_sent>
<ielist>
<iedef id="0">Haben Sie</iedef>
<iedef id="1">auch Fieber?</iedef>
</ielist>
<targets>
<tgt id="t84"><t_sent>Do you also have a fever?</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/></tgt>
<tgt><t_sent>Have you got a temperature as well?</t_sent>
<reference name="B"/></tgt>
<tgt id="t26"><t_sent>Have you also fever?</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="0" end="13" severity="minor" category="Fluency/Grammar"/>
<span start="14" end="19" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="syntax"/>
<ie id="1" val="ok"/></tgt>
<tgt id="t50"><t_sent>Do you also have fever?</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="17" end="22" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/></tgt>
<tgt id="t114"><t_sent>Do you have a fever?</t_sent>
<eval val="8" evaluator="model-labelled"><spans>
<span side="source" start="10" end="14" severity="minor" category="Accuracy/Omission"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="missing"/>
<eval val="6" evaluator="model-guest"/></tgt>
<tgt id="t158"><t_sent>have you also fever?</t_sent></tgt>
<tgt id="t197"><t_sent>HAVE YOU ALSO FEVER?</t_sent></tgt>
<tgt id="t236"><t_sent>Do you have a fever? well</t_sent>
<eval val="4" evaluator="model-guest"/></tgt>
<tgt id="t275"><t_sent>Do you have a fever? indeed</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
<tgt id="t314"><t_sent>Do you have a fever? then</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Nein, aber ich kann nachts kaum schlafen.</s_sent>
<ielist>
<iedef id="0">Nein,</iedef>
<iedef id="1">aber ich kann nachts</iedef>
<iedef id="2">kaum schlafen.</iedef>
</ielist>
<targets>
<tgt id="t70"><t_sent>No, but I can hardly sleep at night.</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt><t_sent>No, but I barely get any sleep at night.</t_sent>
<reference name="B"/></tgt>
<tgt id="t27"><t_sent>No, but I can at night hardly sleep.</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="14" end="35" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="syntax"/></tgt>
<tgt id="t115"><t_sent>No, but I can sleep at night.</t_sent>
<eval val="2" evaluator="model-labelled"><spans>
<span start="10" end="19" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="meaning"/></tgt>
<tgt id="t159"><t_sent>no, but i can at night hardly sleep.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.011547Z"><spans/><suggested/></eval></tgt>
<tgt id="t198"><t_sent>NO, BUT I CAN AT NIGHT HARDLY SLEEP.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.031622Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t237"><t_sent>No, but I can sleep at night. well</t_sent></tgt>
<tgt id="t276"><t_sent>No, but I can sleep at night. indeed</t_sent></tgt>
<tgt id="t315"><t_sent>No, but I can sleep at night. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Nehmen Sie diese Tabletten dreimal täglich nach dem Essen.</s_sent>
<ielist>
<iedef id="0">Nehmen Sie</iedef>
<iedef id="1">diese Tabletten</iedef>
<iedef id="2">dreimal täglich</iedef>
<iedef id="3">nach dem Essen.</iedef>
</ielist>
<targets>
<tgt><t_sent>Take these tablets three times a day after meals.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>Take these pills after eating, three times a day.</t_sent>
<reference name="B"/></tgt>
<tgt id="t28"><t_sent>Take you these tablets three times daily after the food.</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="5" end="8" severity="minor" category="Fluency/Grammar"/>
<span start="47" end="55" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="syntax"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t51"><t_sent>Take these tablets three times daily after the meal.</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="43" end="51" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/></tgt>
<tgt id="t85"><t_sent>Take these tablets three times daily after meals.</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/>
<eval val="5" evaluator="model-guest" time="2026-12-23T06:34:24.699600Z"><spans/><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t129"><t_sent>Take these tablets after meals three times.</t_sent>
<eval val="5" evaluator="model-guest" time="2026-12-23T06:34:24.715564Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t160"><t_sent>take you these tablets three times daily after the food.</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:25.231716Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t199"><t_sent>TAKE YOU THESE TABLETS THREE TIMES DAILY AFTER THE FOOD.</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:25.217365Z"><spans/><suggested/></eval></tgt>
<tgt id="t238"><t_sent>Take these tablets three times daily after meals. well</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
<tgt id="t277"><t_sent>Take these tablets three times daily after meals. indeed</t_sent>
<eval val="5" evaluator="model-labelled"/></tgt>
<tgt id="t316"><t_sent>Take these tablets three times daily after meals. then</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Brauche ich dafür ein Rezept?</s_sent>
<ielist>
<iedef id="0">Brauche ich</iedef>
<iedef id="1">dafür</iedef>
<iedef id="2">ein Rezept?</iedef>
</ielist>
<targets>
<tgt id="t86"><t_sent>Do I need a prescription for that?</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<eval val="9" evaluator="model-guest"/></tgt>
<tgt><t_sent>Will I need a prescription for them?</t_sent>
<reference name="B"/></tgt>
<tgt id="t29"><t_sent>Do I need a recipe for that?</t_sent>
<eval val="3" evaluator="model-labelled"><spans>
<span start="12" end="18" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="meaning"/></tgt>
<tgt id="t161"><t_sent>do i need a recipe for that?</t_sent></tgt>
<tgt id="t200"><t_sent>DO I NEED A RECIPE FOR THAT?</t_sent></tgt>
<tgt id="t239"><t_sent>Do I need a prescription for that? well</t_sent></tgt>
<tgt id="t278"><t_sent>Do I need a prescription for that? indeed</t_sent>
<eval val="4" evaluator="model-labelled"/></tgt>
<tgt id="t317"><t_sent>Do I need a prescription for that? then</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Nein, aber wenn es bis Montag nicht besser wird, sollten Sie auf jeden Fall zu Ihrem Hausarzt gehen.</s_sent>
<ielist>
<iedef id="0">Nein,</iedef>
<iedef id="1">aber wenn es bis Montag nicht besser wird,</iedef>
<iedef id="2">sollten Sie auf jeden Fall</iedef>
<iedef id="3">zu Ihrem Hausarzt gehen.</iedef>
</ielist>
<targets>
<tgt><t_sent>No, but if it isn't better by Monday, you should definitely see your family doctor.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>No, but be sure to go to your GP if it hasn't improved by Monday.</t_sent>
<reference name="B"/></tgt>
<tgt id="t30"><t_sent>No, but if it until Monday not better becomes, should you on every case to your house doctor go.</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="14" end="45" severity="major" category="Fluency/Grammar"/>
<span start="47" end="57" severity="minor" category="Fluency/Grammar"/>
<span start="58" end="71" severity="minor" category="Accuracy/Mistranslation"/>
<span start="80" end="92" severity="minor" category="Terminology"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="syntax"/>
<ie id="3" val="syntax"/></tgt>
<tgt id="t71"><t_sent>No, but if it does not get better until Monday, you should in any case go to your house doctor.</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="34" end="39" severity="minor" category="Fluency/Grammar"/>
<span start="59" end="70" severity="minor" category="Style/Awkward"/>
<span start="82" end="94" severity="minor" category="Terminology"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/>
<ie id="3" val="other"/></tgt>
<tgt id="t87"><t_sent>No, but if it does not get better until Monday, you should definitely go to your family doctor.</t_sent>
<eval val="8" evaluator="model-labelled"><spans>
<span start="34" end="39" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/>
<ie id="3" val="ok"/>
<eval val="9" evaluator="model-guest" time="2026-12-23T06:34:24.439274Z"><spans/><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t130"><t_sent>No, but you should definitely go to your family doctor if it does not get better by Monday.</t_sent>
<eval val="5" evaluator="model-guest" time="2026-12-23T06:34:24.455734Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t162"><t_sent>no, but if it until monday not better becomes, should you on every case to your house doctor go.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.503625Z"><spans/><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t201"><t_sent>NO, BUT IF IT UNTIL MONDAY NOT BETTER BECOMES, SHOULD YOU ON EVERY CASE TO YOUR HOUSE DOCTOR GO.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.527702Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t240"><t_sent>No, but if it does not get better until Monday, you should definitely go to your family doctor. well</t_sent></tgt>
<tgt id="t279"><t_sent>No, but if it does not get better until Monday, you should definitely go to your family doctor. indeed</t_sent></tgt>
<tgt id="t318"><t_sent>No, but if it does not get better until Monday, you should definitely go to your family doctor. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Das macht acht Euro fünfzig.</s_sent>
<ielist>
<iedef id="0">Das macht</iedef>
<iedef id="1">acht Euro fünfzig.</iedef>
</ielist>
<targets>
<tgt><t_sent>That will be eight euros fifty.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>That comes to eight euros and fifty cents.</t_sent>
<reference name="B"/></tgt>
<tgt id="t31"><t_sent>That makes eight euro fifty.</t_sent>
<eval val="8" evaluator="model-labelled"><spans>
<span start="5" end="10" severity="minor" category="Style/Awkward"/>
<span start="17" end="21" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="other"/>
<ie id="1" val="ok"/></tgt>
<tgt id="t52"><t_sent>That is eight euros fifty.</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="0" end="7" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/></tgt>
<tgt id="t116"><t_sent>That is eight euros fifteen.</t_sent>
<eval val="3" evaluator="model-labelled"><spans>
<span start="20" end="27" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/></tgt>
<tgt id="t163"><t_sent>that makes eight euro fifty.</t_sent></tgt>
<tgt id="t202"><t_sent>THAT MAKES EIGHT EURO FIFTY.</t_sent></tgt>
<tgt id="t241"><t_sent>That is eight euros fifteen. well</t_sent></tgt>
<tgt id="t280"><t_sent>That is eight euros fifteen. indeed</t_sent>
<eval val="9" evaluator="model-labelled"/></tgt>
<tgt id="t319"><t_sent>That is eight euros fifteen. then</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Gute Besserung!</s_sent>
<ielist>
<iedef id="0">Gute Besserung!</iedef>
</ielist>
<targets>
<tgt id="t32"><t_sent>Get well soon!</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/></tgt>
<tgt><t_sent>I hope you feel better soon!</t_sent>
<reference name="B"/></tgt>
<tgt id="t53"><t_sent>Good improvement!</t_sent>
<eval val="1" evaluator="model-labelled"><spans>
<span start="0" end="16" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/></tgt>
<tgt id="t164"><t_sent>get well soon!</t_sent></tgt>
<tgt id="t203"><t_sent>GET WELL SOON!</t_sent></tgt>
<tgt id="t242"><t_sent>Get well soon! well</t_sent>
<eval val="5" evaluator="model-labelled"/></tgt>
<tgt id="t281"><t_sent>Get well soon! indeed</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
<tgt id="t320"><t_sent>Get well soon! then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Mein Fahrrad hat einen Platten.</s_sent>
<ielist>
<iedef id="0">Mein Fahrrad</iedef>
<iedef id="1">hat einen Platten.</iedef>
</ielist>
<targets>
<tgt><t_sent>My bike has a flat tyre.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>My bicycle has a puncture.</t_sent>
<reference name="B"/></tgt>
<tgt id="t33"><t_sent>My bicycle has a plates.</t_sent>
<eval val="1" evaluator="model-labelled"><spans>
<span start="15" end="23" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/></tgt>
<tgt id="t54"><t_sent>My bicycle has a plate.</t_sent>
<eval val="1" evaluator="model-labelled"><spans>
<span start="17" end="22" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/></tgt>
<tgt id="t88"><t_sent>My driving wheel has a record label.</t_sent>
<eval val="0" evaluator="model-labelled"><spans>
<span start="3" end="16" severity="major" category="Accuracy/Mistranslation"/>
<span start="23" end="35" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="meaning"/></tgt>
<tgt id="t102"><t_sent>My bicycle has a flat tyre.</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<eval val="9" evaluator="model-guest"/></tgt>
<tgt id="t165"><t_sent>my bicycle has a plates.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.294277Z"><spans>
<span start="0" end="2" severity="minor"/>
</spans><suggested>
<span start="0" end="2" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t204"><t_sent>MY BICYCLE HAS A PLATES.</t_sent>
<eval val="4" evaluator="model-guest" time="2026-12-23T06:34:25.266132Z"><spans/><suggested>
<span start="0" end="2" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t243"><t_sent>My bicycle has a flat tyre. well</t_sent>
<eval val="9" evaluator="model-guest"/></tgt>
<tgt id="t282"><t_sent>My bicycle has a flat tyre. indeed</t_sent>
<eval val="9" evaluator="model-labelled"/></tgt>
<tgt id="t321"><t_sent>My bicycle has a flat tyre. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Der Schlauch ist kaputt, und die Bremsen funktionieren auch nicht mehr richtig.</s_sent>
<ielist>
<iedef id="0">Der Schlauch ist kaputt,</iedef>
<iedef id="1">und die Bremsen</iedef>
<iedef id="2">funktionieren auch nicht mehr richtig.</iedef>
</ielist>
<targets>
<tgt><t_sent>The inner tube is ruined, and the brakes no longer work properly either.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>The tube is damaged, and the brakes have stopped working properly too.</t_sent>
<reference name="B"/></tgt>
<tgt id="t34"><t_sent>The hose is broken, and the brakes function also not more right.</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span start="4" end="8" severity="major" category="Terminology"/>
<span start="35" end="63" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="ok"/>
<ie id="2" val="syntax"/></tgt>
<tgt id="t72"><t_sent>The hose is broken, and the brakes no longer work properly either.</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="4" end="8" severity="major" category="Terminology"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<eval val="7" evaluator="model-guest"/></tgt>
<tgt id="t166"><t_sent>the hose is broken, and the brakes function also not more right.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:24.943508Z"><spans/><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t205"><t_sent>THE HOSE IS BROKEN, AND THE BRAKES FUNCTION ALSO NOT MORE RIGHT.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:24.959528Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t244"><t_sent>The hose is broken, and the brakes no longer work properly either. well</t_sent>
<eval val="4" evaluator="model-guest"/></tgt>
<tgt id="t283"><t_sent>The hose is broken, and the brakes no longer work properly either. indeed</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
<tgt id="t322"><t_sent>The hose is broken, and the brakes no longer work properly either. then</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
</targets>
</source>
<source>
<s_sent>Was kostet die Reparatur?</s_sent>
<ielist>
<iedef id="0">Was</iedef>
<iedef id="1">kostet die Reparatur?</iedef>
</ielist>
<targets>
<tgt><t_sent>How much will the repair cost?</t_sent>
<reference name="A"/></tgt>
<tgt id="t55"><t_sent>What does the repair cost?</t_sent>
<reference name="B"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/></tgt>
<tgt id="t35"><t_sent>What costs the repair?</t_sent>
<eval val="7" evaluator="model-labelled"><spans>
<span start="5" end="21" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/></tgt>
<tgt id="t167"><t_sent>what costs the repair?</t_sent></tgt>
<tgt id="t206"><t_sent>WHAT COSTS THE REPAIR?</t_sent></tgt>
<tgt id="t245"><t_sent>What does the repair cost? well</t_sent></tgt>
<tgt id="t284"><t_sent>What does the repair cost? indeed</t_sent></tgt>
<tgt id="t323"><t_sent>What does the repair cost? then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Mit den Ersatzteilen etwa fünfundvierzig Euro.</s_sent>
<ielist>
<iedef id="0">Mit den Ersatzteilen</iedef>
<iedef id="1">etwa fünfundvierzig Euro.</iedef>
</ielist>
<targets>
<tgt><t_sent>About forty-five euros, including the parts.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>Around forty-five euros with the spare parts.</t_sent>
<reference name="B"/></tgt>
<tgt id="t36"><t_sent>With the spare parts about forty-five euros.</t_sent>
<eval val="9" evaluator="model-labelled"><spans>
<span start="0" end="20" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/></tgt>
<tgt id="t89"><t_sent>With the spare parts about fifty-four euros.</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="0" end="20" severity="minor" category="Style/Awkward"/>
<span start="27" end="37" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="meaning"/>
<eval val="6" evaluator="model-guest"/></tgt>
<tgt id="t131"><t_sent>About fifty-four euros with the spare parts.</t_sent></tgt>
<tgt id="t168"><t_sent>with the spare parts about forty-five euros.</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:25.083587Z"><spans/><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t207"><t_sent>WITH THE SPARE PARTS ABOUT FORTY-FIVE EUROS.</t_sent>
<eval val="6" evaluator="model-guest" time="2026-12-23T06:34:25.103604Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t246"><t_sent>With the spare parts about fifty-four euros. well</t_sent>
<eval val="6" evaluator="model-guest"/></tgt>
<tgt id="t285"><t_sent>With the spare parts about fifty-four euros. indeed</t_sent></tgt>
<tgt id="t324"><t_sent>With the spare parts about fifty-four euros. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Kann ich das Rad morgen früh abholen?</s_sent>
<ielist>
<iedef id="0">Kann ich das Rad</iedef>
<iedef id="1">morgen früh</iedef>
<iedef id="2">abholen?</iedef>
</ielist>
<targets>
<tgt id="t117"><t_sent>Can I pick up the bike tomorrow morning?</t_sent>
<reference name="A"/>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt><t_sent>Can I collect the bike tomorrow morning?</t_sent>
<reference name="B"/></tgt>
<tgt id="t37"><t_sent>Can I pick up the wheel tomorrow early?</t_sent>
<eval val="4" evaluator="model-labelled"><spans>
<span start="18" end="23" severity="major" category="Accuracy/Mistranslation"/>
<span start="24" end="38" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t73"><t_sent>Can I pick up the wheel tomorrow morning?</t_sent>
<eval val="6" evaluator="model-labelled"><spans>
<span start="18" end="23" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/></tgt>
<tgt id="t169"><t_sent>can i pick up the wheel tomorrow early?</t_sent>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:25.355690Z"><spans/><suggested>
<span start="0" end="3" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t208"><t_sent>CAN I PICK UP THE WHEEL TOMORROW EARLY?</t_sent>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:25.375613Z"><spans>
<span start="0" end="3" severity="minor"/>
</spans><suggested/></eval></tgt>
<tgt id="t247"><t_sent>Can I pick up the bike tomorrow morning? well</t_sent>
<eval val="8" evaluator="model-labelled"/></tgt>
<tgt id="t286"><t_sent>Can I pick up the bike tomorrow morning? indeed</t_sent>
<eval val="7" evaluator="model-labelled"/></tgt>
<tgt id="t325"><t_sent>Can I pick up the bike tomorrow morning? then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Ja, wir rufen Sie an, sobald es fertig ist.</s_sent>
<ielist>
<iedef id="0">Ja,</iedef>
<iedef id="1">wir rufen Sie an,</iedef>
<iedef id="2">sobald es fertig ist.</iedef>
</ielist>
<targets>
<tgt><t_sent>Yes, we'll call you as soon as it's ready.</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>Yes, we will phone you once it is done.</t_sent>
<reference name="B"/></tgt>
<tgt id="t38"><t_sent>Yes, we call you on, as soon as it finished is.</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span start="8" end="12" severity="minor" category="Fluency/Grammar"/>
<span start="17" end="19" severity="major" category="Accuracy/Mistranslation"/>
<span start="35" end="46" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="syntax"/></tgt>
<tgt id="t56"><t_sent>Yes, we call you as soon as it is finished.</t_sent>
<eval val="8" evaluator="model-labelled"><spans>
<span start="8" end="12" severity="minor" category="Fluency/Grammar"/>
</spans></eval>
<ie id="0" val="ok"/>
<ie id="1" val="syntax"/>
<ie id="2" val="ok"/>
<eval val="5" evaluator="model-guest" time="2026-12-23T06:34:24.499892Z"><spans>
<span start="0" end="4" severity="minor"/>
</spans><suggested>
<span start="0" end="4" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t118"><t_sent>Yes, we will call you as soon as it is ready.</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/>
<ie id="2" val="ok"/>
<eval val="7" evaluator="model-guest"/></tgt>
<tgt id="t132"><t_sent>Yes, as soon as it is ready we will call them.</t_sent>
<eval val="8" evaluator="model-guest" time="2026-12-23T06:34:24.480103Z"><spans/><suggested/></eval></tgt>
<tgt id="t170"><t_sent>yes, we call you on, as soon as it finished is.</t_sent></tgt>
<tgt id="t209"><t_sent>YES, WE CALL YOU ON, AS SOON AS IT FINISHED IS.</t_sent></tgt>
<tgt id="t248"><t_sent>Yes, we will call you as soon as it is ready. well</t_sent>
<eval val="6" evaluator="model-guest"/></tgt>
<tgt id="t287"><t_sent>Yes, we will call you as soon as it is ready. indeed</t_sent>
<eval val="6" evaluator="model-labelled"/></tgt>
<tgt id="t326"><t_sent>Yes, we will call you as soon as it is ready. then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Keine Ursache, bis morgen!</s_sent>
<ielist>
<iedef id="0">Keine Ursache,</iedef>
<iedef id="1">bis morgen!</iedef>
</ielist>
<targets>
<tgt><t_sent>You're welcome, see you tomorrow!</t_sent>
<reference name="A"/></tgt>
<tgt><t_sent>Don't mention it, see you tomorrow!</t_sent>
<reference name="B"/></tgt>
<tgt id="t39"><t_sent>No cause, to morning!</t_sent>
<eval val="0" evaluator="model-labelled"><spans>
<span start="0" end="8" severity="major" category="Accuracy/Mistranslation"/>
<span start="10" end="20" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="meaning"/></tgt>
<tgt id="t57"><t_sent>No cause, until tomorrow!</t_sent>
<eval val="3" evaluator="model-labelled"><spans>
<span start="0" end="8" severity="major" category="Accuracy/Mistranslation"/>
<span start="10" end="24" severity="minor" category="Style/Awkward"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="other"/></tgt>
<tgt id="t90"><t_sent>No cause, see you tomorrow!</t_sent>
<eval val="5" evaluator="model-labelled"><spans>
<span start="0" end="8" severity="major" category="Accuracy/Mistranslation"/>
</spans></eval>
<ie id="0" val="meaning"/>
<ie id="1" val="ok"/></tgt>
<tgt id="t103"><t_sent>No problem, see you tomorrow!</t_sent>
<eval val="10" evaluator="model-labelled"><spans/></eval>
<ie id="0" val="ok"/>
<ie id="1" val="ok"/></tgt>
<tgt id="t171"><t_sent>no cause, to morning!</t_sent>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:25.543517Z"><spans/><suggested/></eval></tgt>
<tgt id="t210"><t_sent>NO CAUSE, TO MORNING!</t_sent>
<eval val="7" evaluator="model-guest" time="2026-12-23T06:34:25.558804Z"><spans>
<span start="0" end="2" severity="minor"/>
</spans><suggested>
<span start="0" end="2" severity="minor"/>
</suggested></eval></tgt>
<tgt id="t249"><t_sent>No problem, see you tomorrow! well</t_sent></tgt>
<tgt id="t288"><t_sent>No problem, see you tomorrow! indeed</t_sent></tgt>
<tgt id="t327"><t_sent>No problem, see you tomorrow! then</t_sent></tgt>
</targets>
</source>
<source>
<s_sent>Guten Tag 😀</s_sent>
<targets>
<tgt><t_sent>Good day 😀</t_sent>
<eval val="8.7" evaluator="model-exact"/></tgt>
</targets>
</source>
<run name="v1-baseline" created="2026-09-07T09:00:00Z">
<sent tgt="t1" doc="appointment" seg="1"/>
<sent tgt="t2" doc="appointment" seg="2"/>
<sent tgt="t3" doc="appointment" seg="3"/>
<sent tgt="t4" doc="appointment" seg="4"/>
<sent tgt="t5" doc="appointment" seg="5"/>
<sent tgt="t6" doc="appointment" seg="6"/>
<sent tgt="t7" doc="appointment" seg="7"/>
<sent tgt="t8" doc="appointment" seg="8"/>
<sent tgt="t9" doc="hotel" seg="1"/>
<sent tgt="t10" doc="hotel" seg="2"/>
<sent tgt="t11" doc="hotel" seg="3"/>
<sent tgt="t12" doc="hotel" seg="4"/>
<sent tgt="t13" doc="hotel" seg="5"/>
<sent tgt="t14" doc="hotel" seg="6"/>
<sent tgt="t15" doc="hotel" seg="7"/>
<sent tgt="t16" doc="hotel" seg="8"/>
<sent tgt="t17" doc="train" seg="1"/>
<sent tgt="t18" doc="train" seg="2"/>
<sent tgt="t19" doc="train" seg="3"/>
<sent tgt="t20" doc="train" seg="4"/>
<sent tgt="t21" doc="train" seg="5"/>
<sent tgt="t22" doc="train" seg="6"/>
<sent tgt="t23" doc="train" seg="7"/>
<sent tgt="t24" doc="train" seg="8"/>
<sent tgt="t25" doc="pharmacy" seg="1"/>
<sent tgt="t26" doc="pharmacy" seg="2"/>
<sent tgt="t27" doc="pharmacy" seg="3"/>
<sent tgt="t28" doc="pharmacy" seg="4"/>
<sent tgt="t29" doc="pharmacy" seg="5"/>
<sent tgt="t30" doc="pharmacy" seg="6"/>
<sent tgt="t31" doc="pharmacy" seg="7"/>
<sent tgt="t32" doc="pharmacy" seg="8"/>
<sent tgt="t33" doc="bicycle-repair" seg="1"/>
<sent tgt="t34" doc="bicycle-repair" seg="2"/>
<sent tgt="t35" doc="bicycle-repair" seg="3"/>
<sent tgt="t36" doc="bicycle-repair" seg="4"/>
<sent tgt="t37" doc="bicycle-repair" seg="5"/>
<sent tgt="t38" doc="bicycle-repair" seg="6"/>
<sent tgt="t24" doc="bicycle-repair" seg="7"/>
<sent tgt="t39" doc="bicycle-repair" seg="8"/>
</run>
<run name="v2-more-data" created="2026-09-14T09:00:00Z">
<sent tgt="t40" doc="appointment" seg="1"/>
<sent tgt="t41" doc="appointment" seg="2"/>
<sent tgt="t3" doc="appointment" seg="3"/>
<sent tgt="t42" doc="appointment" seg="4"/>
<sent tgt="t5" doc="appointment" seg="5"/>
<sent tgt="t6" doc="appointment" seg="6"/>
<sent tgt="t7" doc="appointment" seg="7"/>
<sent tgt="t8" doc="appointment" seg="8"/>
<sent tgt="t9" doc="hotel" seg="1"/>
<sent tgt="t43" doc="hotel" seg="2"/>
<sent tgt="t44" doc="hotel" seg="3"/>
<sent tgt="t45" doc="hotel" seg="4"/>
<sent tgt="t46" doc="hotel" seg="5"/>
<sent tgt="t14" doc="hotel" seg="6"/>
<sent tgt="t15" doc="hotel" seg="7"/>
<sent tgt="t47" doc="hotel" seg="8"/>
<sent tgt="t17" doc="train" seg="1"/>
<sent tgt="t48" doc="train" seg="2"/>
<sent tgt="t19" doc="train" seg="3"/>
<sent tgt="t20" doc="train" seg="4"/>
<sent tgt="t21" doc="train" seg="5"/>
<sent tgt="t22" doc="train" seg="6"/>
<sent tgt="t23" doc="train" seg="7"/>
<sent tgt="t24" doc="train" seg="8"/>
<sent tgt="t49" doc="pharmacy" seg="1"/>
<sent tgt="t50" doc="pharmacy" seg="2"/>
<sent tgt="t27" doc="pharmacy" seg="3"/>
<sent tgt="t51" doc="pharmacy" seg="4"/>
<sent tgt="t29" doc="pharmacy" seg="5"/>
<sent tgt="t30" doc="pharmacy" seg="6"/>
<sent tgt="t52" doc="pharmacy" seg="7"/>
<sent tgt="t53" doc="pharmacy" seg="8"/>
<sent tgt="t54" doc="bicycle-repair" seg="1"/>
<sent tgt="t34" doc="bicycle-repair" seg="2"/>
<sent tgt="t55" doc="bicycle-repair" seg="3"/>
<sent tgt="t36" doc="bicycle-repair" seg="4"/>
<sent tgt="t37" doc="bicycle-repair" seg="5"/>
<sent tgt="t56" doc="bicycle-repair" seg="6"/>
<sent tgt="t24" doc="bicycle-repair" seg="7"/>
<sent tgt="t57" doc="bicycle-repair" seg="8"/>
</run>
<run name="v3-reordering" created="2026-09-28T09:00:00Z">
<sent tgt="t58" doc="appointment" seg="1"/>
<sent tgt="t59" doc="appointment" seg="2"/>
<sent tgt="t60" doc="appointment" seg="3"/>
<sent tgt="t61" doc="appointment" seg="4"/>
<sent tgt="t5" doc="appointment" seg="5"/>
<sent tgt="t62" doc="appointment" seg="6"/>
<sent tgt="t63" doc="appointment" seg="7"/>
<sent tgt="t8" doc="appointment" seg="8"/>
<sent tgt="t64" doc="hotel" seg="1"/>
<sent tgt="t43" doc="hotel" seg="2"/>
<sent tgt="t44" doc="hotel" seg="3"/>
<sent tgt="t45" doc="hotel" seg="4"/>
<sent tgt="t46" doc="hotel" seg="5"/>
<sent tgt="t14" doc="hotel" seg="6"/>
<sent tgt="t15" doc="hotel" seg="7"/>
<sent tgt="t65" doc="hotel" seg="8"/>
<sent tgt="t66" doc="train" seg="1"/>
<sent tgt="t48" doc="train" seg="2"/>
<sent tgt="t19" doc="train" seg="3"/>
<sent tgt="t20" doc="train" seg="4"/>
<sent tgt="t21" doc="train" seg="5"/>
<sent tgt="t67" doc="train" seg="6"/>
<sent tgt="t68" doc="train" seg="7"/>
<sent tgt="t24" doc="train" seg="8"/>
<sent tgt="t69" doc="pharmacy" seg="1"/>
<sent tgt="t50" doc="pharmacy" seg="2"/>
<sent tgt="t70" doc="pharmacy" seg="3"/>
<sent tgt="t51" doc="pharmacy" seg="4"/>
<sent tgt="t29" doc="pharmacy" seg="5"/>
<sent tgt="t71" doc="pharmacy" seg="6"/>
<sent tgt="t52" doc="pharmacy" seg="7"/>
<sent tgt="t53" doc="pharmacy" seg="8"/>
<sent tgt="t54" doc="bicycle-repair" seg="1"/>
<sent tgt="t72" doc="bicycle-repair" seg="2"/>
<sent tgt="t55" doc="bicycle-repair" seg="3"/>
<sent tgt="t36" doc="bicycle-repair" seg="4"/>
<sent tgt="t73" doc="bicycle-repair" seg="5"/>
<sent tgt="t56" doc="bicycle-repair" seg="6"/>
<sent tgt="t24" doc="bicycle-repair" seg="7"/>
<sent tgt="t57" doc="bicycle-repair" seg="8"/>
</run>
<run name="v4-web-data" created="2026-10-05T09:00:00Z">
<sent tgt="t58" doc="appointment" seg="1"/>
<sent tgt="t74" doc="appointment" seg="2"/>
<sent tgt="t75" doc="appointment" seg="3"/>
<sent tgt="t61" doc="appointment" seg="4"/>
<sent tgt="t76" doc="appointment" seg="5"/>
<sent tgt="t62" doc="appointment" seg="6"/>
<sent tgt="t63" doc="appointment" seg="7"/>
<sent tgt="t77" doc="appointment" seg="8"/>
<sent tgt="t64" doc="hotel" seg="1"/>
<sent tgt="t78" doc="hotel" seg="2"/>
<sent tgt="t44" doc="hotel" seg="3"/>
<sent tgt="t79" doc="hotel" seg="4"/>
<sent tgt="t46" doc="hotel" seg="5"/>
<sent tgt="t80" doc="hotel" seg="6"/>
<sent tgt="t15" doc="hotel" seg="7"/>
<sent tgt="t65" doc="hotel" seg="8"/>
<sent tgt="t66" doc="train" seg="1"/>
<sent tgt="t81" doc="train" seg="2"/>
<sent tgt="t19" doc="train" seg="3"/>
<sent tgt="t82" doc="train" seg="4"/>
<sent tgt="t21" doc="train" seg="5"/>
<sent tgt="t83" doc="train" seg="6"/>
<sent tgt="t68" doc="train" seg="7"/>
<sent tgt="t24" doc="train" seg="8"/>
<sent tgt="t69" doc="pharmacy" seg="1"/>
<sent tgt="t84" doc="pharmacy" seg="2"/>
<sent tgt="t70" doc="pharmacy" seg="3"/>
<sent tgt="t85" doc="pharmacy" seg="4"/>
<sent tgt="t86" doc="pharmacy" seg="5"/>
<sent tgt="t87" doc="pharmacy" seg="6"/>
<sent tgt="t52" doc="pharmacy" seg="7"/>
<sent tgt="t32" doc="pharmacy" seg="8"/>
<sent tgt="t88" doc="bicycle-repair" seg="1"/>
<sent tgt="t72" doc="bicycle-repair" seg="2"/>
<sent tgt="t55" doc="bicycle-repair" seg="3"/>
<sent tgt="t89" doc="bicycle-repair" seg="4"/>
<sent tgt="t73" doc="bicycle-repair" seg="5"/>
<sent tgt="t56" doc="bicycle-repair" seg="6"/>
<sent tgt="t24" doc="bicycle-repair" seg="7"/>
<sent tgt="t90" doc="bicycle-repair" seg="8"/>
</run>
<run name="v5-dialogue-tuning" created="2026-10-19T09:00:00Z">
<sent tgt="t58" doc="appointment" seg="1"/>
<sent tgt="t91" doc="appointment" seg="2"/>
<sent tgt="t92" doc="appointment" seg="3"/>
<sent tgt="t61" doc="appointment" seg="4"/>
<sent tgt="t76" doc="appointment" seg="5"/>
<sent tgt="t93" doc="appointment" seg="6"/>
<sent tgt="t63" doc="appointment" seg="7"/>
<sent tgt="t8" doc="appointment" seg="8"/>
<sent tgt="t64" doc="hotel" seg="1"/>
<sent tgt="t78" doc="hotel" seg="2"/>
<sent tgt="t94" doc="hotel" seg="3"/>
<sent tgt="t79" doc="hotel" seg="4"/>
<sent tgt="t95" doc="hotel" seg="5"/>
<sent tgt="t96" doc="hotel" seg="6"/>
<sent tgt="t97" doc="hotel" seg="7"/>
<sent tgt="t65" doc="hotel" seg="8"/>
<sent tgt="t66" doc="train" seg="1"/>
<sent tgt="t98" doc="train" seg="2"/>
<sent tgt="t99" doc="train" seg="3"/>
<sent tgt="t100" doc="train" seg="4"/>
<sent tgt="t21" doc="train" seg="5"/>
<sent tgt="t83" doc="train" seg="6"/>
<sent tgt="t68" doc="train" seg="7"/>
<sent tgt="t101" doc="train" seg="8"/>
<sent tgt="t69" doc="pharmacy" seg="1"/>
<sent tgt="t84" doc="pharmacy" seg="2"/>
<sent tgt="t70" doc="pharmacy" seg="3"/>
<sent tgt="t85" doc="pharmacy" seg="4"/>
<sent tgt="t86" doc="pharmacy" seg="5"/>
<sent tgt="t87" doc="pharmacy" seg="6"/>
<sent tgt="t52" doc="pharmacy" seg="7"/>
<sent tgt="t32" doc="pharmacy" seg="8"/>
<sent tgt="t102" doc="bicycle-repair" seg="1"/>
<sent tgt="t72" doc="bicycle-repair" seg="2"/>
<sent tgt="t55" doc="bicycle-repair" seg="3"/>
<sent tgt="t89" doc="bicycle-repair" seg="4"/>
<sent tgt="t73" doc="bicycle-repair" seg="5"/>
<sent tgt="t56" doc="bicycle-repair" seg="6"/>
<sent tgt="t101" doc="bicycle-repair" seg="7"/>
<sent tgt="t103" doc="bicycle-repair" seg="8"/>
</run>
<run name="v6-context" created="2026-11-02T09:00:00Z">
<sent tgt="t58" doc="appointment" seg="1"/>
<sent tgt="t104" doc="appointment" seg="2"/>
<sent tgt="t92" doc="appointment" seg="3"/>
<sent tgt="t105" doc="appointment" seg="4"/>
<sent tgt="t76" doc="appointment" seg="5"/>
<sent tgt="t62" doc="appointment" seg="6"/>
<sent tgt="t63" doc="appointment" seg="7"/>
<sent tgt="t8" doc="appointment" seg="8"/>
<sent tgt="t64" doc="hotel" seg="1"/>
<sent tgt="t106" doc="hotel" seg="2"/>
<sent tgt="t94" doc="hotel" seg="3"/>
<sent tgt="t107" doc="hotel" seg="4"/>
<sent tgt="t95" doc="hotel" seg="5"/>
<sent tgt="t108" doc="hotel" seg="6"/>
<sent tgt="t15" doc="hotel" seg="7"/>
<sent tgt="t109" doc="hotel" seg="8"/>
<sent tgt="t66" doc="train" seg="1"/>
<sent tgt="t98" doc="train" seg="2"/>
<sent tgt="t99" doc="train" seg="3"/>
<sent tgt="t110" doc="train" seg="4"/>
<sent tgt="t111" doc="train" seg="5"/>
<sent tgt="t112" doc="train" seg="6"/>
<sent tgt="t68" doc="train" seg="7"/>
<sent tgt="t101" doc="train" seg="8"/>
<sent tgt="t113" doc="pharmacy" seg="1"/>
<sent tgt="t114" doc="pharmacy" seg="2"/>
<sent tgt="t115" doc="pharmacy" seg="3"/>
<sent tgt="t85" doc="pharmacy" seg="4"/>
<sent tgt="t86" doc="pharmacy" seg="5"/>
<sent tgt="t87" doc="pharmacy" seg="6"/>
<sent tgt="t116" doc="pharmacy" seg="7"/>
<sent tgt="t32" doc="pharmacy" seg="8"/>
<sent tgt="t102" doc="bicycle-repair" seg="1"/>
<sent tgt="t72" doc="bicycle-repair" seg="2"/>
<sent tgt="t55" doc="bicycle-repair" seg="3"/>
<sent tgt="t89" doc="bicycle-repair" seg="4"/>
<sent tgt="t117" doc="bicycle-repair" seg="5"/>
<sent tgt="t118" doc="bicycle-repair" seg="6"/>
<sent tgt="t101" doc="bicycle-repair" seg="7"/>
<sent tgt="t103" doc="bicycle-repair" seg="8"/>
</run>
<run name="v7-ensemble" created="2026-11-09T09:00:00Z">
<sent tgt="t58" doc="appointment" seg="1"/>
<sent tgt="t119" doc="appointment" seg="2"/>
<sent tgt="t120" doc="appointment" seg="3"/>
<sent tgt="t105" doc="appointment" seg="4"/>
<sent tgt="t76" doc="appointment" seg="5"/>
<sent tgt="t62" doc="appointment" seg="6"/>
<sent tgt="t121" doc="appointment" seg="7"/>
<sent tgt="t8" doc="appointment" seg="8"/>
<sent tgt="t122" doc="hotel" seg="1"/>
<sent tgt="t123" doc="hotel" seg="2"/>
<sent tgt="t94" doc="hotel" seg="3"/>
<sent tgt="t124" doc="hotel" seg="4"/>
<sent tgt="t95" doc="hotel" seg="5"/>
<sent tgt="t96" doc="hotel" seg="6"/>
<sent tgt="t15" doc="hotel" seg="7"/>
<sent tgt="t125" doc="hotel" seg="8"/>
<sent tgt="t66" doc="train" seg="1"/>
<sent tgt="t98" doc="train" seg="2"/>
<sent tgt="t126" doc="train" seg="3"/>
<sent tgt="t100" doc="train" seg="4"/>
<sent tgt="t111" doc="train" seg="5"/>
<sent tgt="t127" doc="train" seg="6"/>
<sent tgt="t128" doc="train" seg="7"/>
<sent tgt="t101" doc="train" seg="8"/>
<sent tgt="t113" doc="pharmacy" seg="1"/>
<sent tgt="t84" doc="pharmacy" seg="2"/>
<sent tgt="t70" doc="pharmacy" seg="3"/>
<sent tgt="t129" doc="pharmacy" seg="4"/>
<sent tgt="t86" doc="pharmacy" seg="5"/>
<sent tgt="t130" doc="pharmacy" seg="6"/>
<sent tgt="t116" doc="pharmacy" seg="7"/>
<sent tgt="t32" doc="pharmacy" seg="8"/>
<sent tgt="t102" doc="bicycle-repair" seg="1"/>
<sent tgt="t72" doc="bicycle-repair" seg="2"/>
<sent tgt="t55" doc="bicycle-repair" seg="3"/>
<sent tgt="t131" doc="bicycle-repair" seg="4"/>
<sent tgt="t117" doc="bicycle-repair" seg="5"/>
<sent tgt="t132" doc="bicycle-repair" seg="6"/>
<sent tgt="t101" doc="bicycle-repair" seg="7"/>
<sent tgt="t103" doc="bicycle-repair" seg="8"/>
<outside metric="toy">
<score val="0.0"/>
<score val="0.7"/>
<score val="0.4"/>
<score val="0.1"/>
<score val="0.8"/>
<score val="0.5"/>
<score val="0.2"/>
<score val="0.9"/>
<score val="0.6"/>
<score val="0.3"/>
<score val="0.0"/>
<score val="0.7"/>
<score val="0.4"/>
<score val="0.1"/>
<score val="0.8"/>
<score val="0.5"/>
<score val="0.2"/>
<score val="0.9"/>
<score val="0.6"/>
<score val="0.3"/>
<score val="0.0"/>
<score val="0.7"/>
<score val="0.4"/>
<score val="0.1"/>
<score val="0.8"/>
<score val="0.5"/>
<score val="0.2"/>
<score val="0.9"/>
<score val="0.6"/>
<score val="0.3"/>
<score val="0.0"/>
<score val="0.7"/>
<score val="0.4"/>
<score val="0.1"/>
<score val="0.8"/>
<score val="0.5"/>
<score val="0.2"/>
<score val="0.9"/>
<score val="0.6"/>
<score val="0.3"/>
</outside>
</run>
<run name="lower" created="2026-12-23T06:34:21.738611Z">
<sent tgt="t133"/>
<sent tgt="t134"/>
<sent tgt="t135"/>
<sent tgt="t136"/>
<sent tgt="t137"/>
<sent tgt="t138"/>
<sent tgt="t139"/>
<sent tgt="t140"/>
<sent tgt="t141"/>
<sent tgt="t142"/>
<sent tgt="t143"/>
<sent tgt="t144"/>
<sent tgt="t145"/>
<sent tgt="t146"/>
<sent tgt="t147"/>
<sent tgt="t148"/>
<sent tgt="t149"/>
<sent tgt="t150"/>
<sent tgt="t151"/>
<sent tgt="t152"/>
<sent tgt="t153"/>
<sent tgt="t154"/>
<sent tgt="t155"/>
<sent tgt="t156"/>
<sent tgt="t157"/>
<sent tgt="t158"/>
<sent tgt="t159"/>
<sent tgt="t160"/>
<sent tgt="t161"/>
<sent tgt="t162"/>
<sent tgt="t163"/>
<sent tgt="t164"/>
<sent tgt="t165"/>
<sent tgt="t166"/>
<sent tgt="t167"/>
<sent tgt="t168"/>
<sent tgt="t169"/>
<sent tgt="t170"/>
<sent tgt="t156"/>
<sent tgt="t171"/>
</run>
<run name="upper" created="2026-12-23T06:34:22.958171Z">
<sent tgt="t172"/>
<sent tgt="t173"/>
<sent tgt="t174"/>
<sent tgt="t175"/>
<sent tgt="t176"/>
<sent tgt="t177"/>
<sent tgt="t178"/>
<sent tgt="t179"/>
<sent tgt="t180"/>
<sent tgt="t181"/>
<sent tgt="t182"/>
<sent tgt="t183"/>
<sent tgt="t184"/>
<sent tgt="t185"/>
<sent tgt="t186"/>
<sent tgt="t187"/>
<sent tgt="t188"/>
<sent tgt="t189"/>
<sent tgt="t190"/>
<sent tgt="t191"/>
<sent tgt="t192"/>
<sent tgt="t193"/>
<sent tgt="t194"/>
<sent tgt="t195"/>
<sent tgt="t196"/>
<sent tgt="t197"/>
<sent tgt="t198"/>
<sent tgt="t199"/>
<sent tgt="t200"/>
<sent tgt="t201"/>
<sent tgt="t202"/>
<sent tgt="t203"/>
<sent tgt="t204"/>
<sent tgt="t205"/>
<sent tgt="t206"/>
<sent tgt="t207"/>
<sent tgt="t208"/>
<sent tgt="t209"/>
<sent tgt="t195"/>
<sent tgt="t210"/>
</run>
<run name="well" created="2026-12-24T19:43:23.451285Z">
<sent tgt="t211"/>
<sent tgt="t212"/>
<sent tgt="t213"/>
<sent tgt="t214"/>
<sent tgt="t215"/>
<sent tgt="t216"/>
<sent tgt="t217"/>
<sent tgt="t218"/>
<sent tgt="t219"/>
<sent tgt="t220"/>
<sent tgt="t221"/>
<sent tgt="t222"/>
<sent tgt="t223"/>
<sent tgt="t224"/>
<sent tgt="t225"/>
<sent tgt="t226"/>
<sent tgt="t227"/>
<sent tgt="t228"/>
<sent tgt="t229"/>
<sent tgt="t230"/>
<sent tgt="t231"/>
<sent tgt="t232"/>
<sent tgt="t233"/>
<sent tgt="t234"/>
<sent tgt="t235"/>
<sent tgt="t236"/>
<sent tgt="t237"/>
<sent tgt="t238"/>
<sent tgt="t239"/>
<sent tgt="t240"/>
<sent tgt="t241"/>
<sent tgt="t242"/>
<sent tgt="t243"/>
<sent tgt="t244"/>
<sent tgt="t245"/>
<sent tgt="t246"/>
<sent tgt="t247"/>
<sent tgt="t248"/>
<sent tgt="t234"/>
<sent tgt="t249"/>
</run>
<run name="indeed" created="2026-12-24T19:43:25.469171Z">
<sent tgt="t250"/>
<sent tgt="t251"/>
<sent tgt="t252"/>
<sent tgt="t253"/>
<sent tgt="t254"/>
<sent tgt="t255"/>
<sent tgt="t256"/>
<sent tgt="t257"/>
<sent tgt="t258"/>
<sent tgt="t259"/>
<sent tgt="t260"/>
<sent tgt="t261"/>
<sent tgt="t262"/>
<sent tgt="t263"/>
<sent tgt="t264"/>
<sent tgt="t265"/>
<sent tgt="t266"/>
<sent tgt="t267"/>
<sent tgt="t268"/>
<sent tgt="t269"/>
<sent tgt="t270"/>
<sent tgt="t271"/>
<sent tgt="t272"/>
<sent tgt="t273"/>
<sent tgt="t274"/>
<sent tgt="t275"/>
<sent tgt="t276"/>
<sent tgt="t277"/>
<sent tgt="t278"/>
<sent tgt="t279"/>
<sent tgt="t280"/>
<sent tgt="t281"/>
<sent tgt="t282"/>
<sent tgt="t283"/>
<sent tgt="t284"/>
<sent tgt="t285"/>
<sent tgt="t286"/>
<sent tgt="t287"/>
<sent tgt="t273"/>
<sent tgt="t288"/>
</run>
<run name="then" created="2026-12-24T19:43:27.810233Z" lost-rows="1">
<sent tgt="t289"/>
<sent tgt="t290"/>
<sent tgt="t291"/>
<sent tgt="t292"/>
<sent tgt="t293"/>
<sent tgt="t294"/>
<sent tgt="t295"/>
<sent tgt="t296"/>
<sent tgt="t297"/>
<sent tgt="t298"/>
<sent tgt="t299"/>
<sent tgt="t300"/>
<sent tgt="t301"/>
<sent tgt="t302"/>
<sent tgt="t303"/>
<sent tgt="t304"/>
<sent tgt="t305"/>
<sent tgt="t306"/>
<sent tgt="t307"/>
<sent tgt="t308"/>
<sent tgt="t309"/>
<sent tgt="t310"/>
<sent tgt="t311"/>
<sent tgt="t312"/>
<sent tgt="t313"/>
<sent tgt="t314"/>
<sent tgt="t315"/>
<sent tgt="t316"/>
<sent tgt="t317"/>
<sent tgt="t318"/>
<sent tgt="t319"/>
<sent tgt="t320"/>
<sent tgt="t321"/>
<sent tgt="t322"/>
<sent tgt="t323"/>
<sent tgt="t324"/>
<sent tgt="t325"/>
<sent tgt="t326"/>
<sent tgt="t312"/>
<sent tgt="t327"/>
</run>
<task open="true" seed="556001375">
<member run="v7-ensemble"/>
<plan method="2">
<planned run="0" position="9" turn="0" stratum="0" prediction="5.928286063892809" spread="2.0021203223321997" covariates="-0.119 0.062 0.157 0.162 -1.26 -1.316" way="screen"/>
<planned run="0" position="2" turn="1" stratum="0" prediction="5.811454886005857" spread="2.0915036634860944" covariates="-0.158 0.117 0.085 0.078 -0.776 -0.807" way="screen"/>
<planned run="0" position="29" turn="2" stratum="0" prediction="5.78445319747491" spread="2.045345970354765" covariates="-0.167 0.337 0.045 -0.009 -1.271 -1.326" way="screen"/>
<planned run="0" position="37" turn="3" stratum="0" prediction="5.815947524371073" spread="2.1972359911614903" covariates="-0.157 0.01 -0.151 -0.184 1.686 1.52" way="screen"/>
<planned run="0" position="15" turn="4" stratum="0" prediction="6.370233691481293" spread="1.974816901040648" covariates="0.028 0.15 -0.016 -0.111 -0.24 -0.253" way="screen"/>
<planned run="0" position="21" turn="5" stratum="0" prediction="5.956165777442307" spread="2.0065153033712915" covariates="-0.11 0.162 0.188 0.205 0.713 0.883" way="screen"/>
<planned run="0" position="18" turn="6" stratum="0" prediction="5.7504793841284405" spread="2.4258743566363696" covariates="-0.179 -0.344 -0.069 -0.139 0.204 0.223" way="screen"/>
<planned run="0" position="6" turn="7" stratum="0" prediction="6.484887830048656" spread="2.386567906729555" covariates="0.066 -0.459 -0.407 -0.289 -1.708 -1.667" way="screen"/>
<planned run="0" position="8" turn="8" stratum="0" prediction="6.851816489373456" spread="1.8906671249388254" covariates="0.188 -0.019 0.033 0.007 0.291 0.296" way="screen"/>
<planned run="0" position="1" turn="9" stratum="0" prediction="7.214157129612196" spread="1.8113238267592635" covariates="0.309 -0.029 0.149 0.216 0.812 0.966" way="screen"/>
<planned run="0" position="27" turn="10" stratum="0" prediction="6.448493477641507" spread="2.1866241924245275" covariates="0.054 -0.363 0.087 0.105 1.736 1.562" way="screen"/>
<planned run="0" position="11" turn="11" stratum="0" prediction="5.901598584783602" spread="1.8930742365162796" covariates="-0.128 0.406 0.243 0.294 0.708 0.879" way="screen"/>
<planned run="0" position="22" turn="12" stratum="0" prediction="8.345327700220208" spread="1.7069267303004352" covariates="0.685 0.142 -0.081 -0.119 -0.576 -0.64" way="screen"/>
<planned run="0" position="35" turn="13" stratum="0" prediction="5.355172025607591" spread="2.235777488359004" covariates="-0.31 -0.172 -0.263 -0.216 -0.32 -0.32"/>
</plan>
<anchor evaluator="model-guest" tgt="t106"/>
<anchor evaluator="model-guest" tgt="t92"/>
<anchor evaluator="model-guest" tgt="t87"/>
<anchor evaluator="model-guest" tgt="t56"/>
<anchor evaluator="model-guest" tgt="t109"/>
<anchor evaluator="model-guest" tgt="t112"/>
<anchor evaluator="model-guest" tgt="t99"/>
<anchor evaluator="model-guest" tgt="t63"/>
<anchor evaluator="model-guest" tgt="t9"/>
<anchor evaluator="model-guest" tgt="t74"/>
<anchor evaluator="model-guest" tgt="t85"/>
<anchor evaluator="model-guest" tgt="t45"/>
<anchor evaluator="model-guest" tgt="t68"/>
</task>
<task open="true" seed="1229792804">
<member run="well"/>
<plan method="3">
<planned run="0" position="32" turn="0" stratum="0" prediction="7.594093699499265" spread="2.4903181708402213" covariates="0.567 -0.213 0.027 0.004" way="file"/>
<planned run="0" position="28" turn="1" stratum="0" prediction="5.404180167595651" spread="2.5163847923714617" covariates="-0.299 -0.078 0.158 0.167" way="file"/>
<planned run="0" position="5" turn="2" stratum="0" prediction="6.812891055346593" spread="1.9264001527642842" covariates="0.258 0.087 0.192 0.134" way="file"/>
<planned run="0" position="16" turn="3" stratum="0" prediction="6.68720638716561" spread="2.2666080668305644" covariates="0.208 -0.037 -0.02 -0.038" way="file"/>
<planned run="0" position="24" turn="4" stratum="0" prediction="5.860467348725442" spread="2.5609991587334" covariates="-0.119 0.05 0.192 0.234" way="file"/>
<planned run="0" position="8" turn="5" stratum="0" prediction="6.190581490242521" spread="1.8805090744341535" covariates="0.012 0.212 0.061 0.002" way="file"/>
<planned run="0" position="35" turn="6" stratum="0" prediction="6.137480884578795" spread="2.520773810425602" covariates="-0.009 0.043 -0.5 -0.328" way="file"/>
<planned run="0" position="19" turn="7" stratum="0" prediction="5.139482329136746" spread="2.442718908432033" covariates="-0.404 -0.242 -0.254 -0.285" way="file"/>
<planned run="0" position="37" turn="8" stratum="0" prediction="6.071490362480298" spread="2.0919986172363707" covariates="-0.035 0.215 -0.046 -0.042" way="file"/>
<planned run="0" position="25" turn="9" stratum="0" prediction="6.074867937283619" spread="2.412579399548097" covariates="-0.034 -0.265 -0.183 -0.205" way="file"/>
<planned run="0" position="10" turn="10" stratum="0" prediction="6.7109984018392455" spread="2.1024754919921604" covariates="0.218 -0.191 0.244 0.272" way="file"/>
<planned run="0" position="33" turn="11" stratum="0" prediction="6.208886946736045" spread="2.251307424887808" covariates="0.019 0.261 -0.088 -0.124" way="file"/>
<planned run="0" position="20" turn="12" stratum="0" prediction="6.509406031571407" spread="3.0097477194635434" covariates="0.138 -0.496 0.165 0.096"/>
<planned run="0" position="7" turn="13" stratum="0" prediction="5.594519088354066" spread="2.843637631227357" covariates="-0.224 -0.473 0.116 0.08"/>
<planned run="0" position="1" turn="14" stratum="0" prediction="6.724391978263908" spread="2.2584574502174086" covariates="0.223 0.199 0.15 0.074"/>
<planned run="0" position="15" turn="15" stratum="0" prediction="6.9645318525507465" spread="1.9509017344246413" covariates="0.318 0.332 -0.098 -0.128"/>
<planned run="0" position="23" turn="16" stratum="0" prediction="5.482489593179684" spread="3.100867736109168" covariates="-0.268 -0.352 0.138 0.118"/>
<planned run="0" position="30" turn="17" stratum="0" prediction="5.582484415327853" spread="2.5279976567580547" covariates="-0.229 -0.253 -0.246 -0.292"/>
<planned run="0" position="0" turn="18" stratum="0" prediction="5.882362028243554" spread="2.407334396422114" covariates="-0.11 0.11 0.2 0.272"/>
<planned run="0" position="12" turn="19" stratum="0" prediction="5.90136588620616" spread="2.4390437282092226" covariates="-0.103 -0.171 0.177 0.182"/>
<planned run="0" position="21" turn="20" stratum="0" prediction="5.519129263525384" spread="2.140925188930599" covariates="-0.254 0.324 0.179 0.284"/>
<planned run="0" position="27" turn="21" stratum="0" prediction="6.804581416525602" spread="1.9731474976839687" covariates="0.255 -0.04 0.11 0.061"/>
<planned run="0" position="6" turn="22" stratum="0" prediction="7.59344280130876" spread="2.3695688361446243" covariates="0.567 -0.213 -0.45 -0.25"/>
<planned run="0" position="2" turn="23" stratum="0" prediction="5.637127380039015" spread="2.231061143397312" covariates="-0.207 0.365 -0.235 -0.27"/>
<planned run="0" position="17" turn="24" stratum="0" prediction="4.875913008042697" spread="2.196100818913556" covariates="-0.508 0.425 0.144 0.259"/>
<planned run="0" position="31" turn="25" stratum="0" prediction="5.398640817686649" spread="2.612957665480165" covariates="-0.301 -0.468 0.103 0.067"/>
<planned run="0" position="3" turn="26" stratum="0" prediction="5.866012191831271" spread="2.3250907593747248" covariates="-0.117 0.167 -0.109 -0.128"/>
<planned run="0" position="14" turn="27" stratum="0" prediction="5.347733030372254" spread="2.2868591812673698" covariates="-0.322 -0.157 0.136 0.127"/>
<planned run="0" position="11" turn="28" stratum="0" prediction="5.88292534992155" spread="1.9258955968689975" covariates="-0.11 0.579 0.098 0.036"/>
<planned run="0" position="34" turn="29" stratum="0" prediction="6.297508048416116" spread="2.2650647216588475" covariates="0.054 -0.271 -0.257 -0.281"/>
<planned run="0" position="29" turn="30" stratum="0" prediction="6.134956280548237" spread="2.110023453308289" covariates="-0.01 0.54 -0.052 -0.056"/>
<planned run="0" position="22" turn="31" stratum="0" prediction="8.051989871425222" spread="1.781363092940092" covariates="0.748 0.346 -0.002 -0.038"/>
<planned run="0" position="9" turn="32" stratum="0" prediction="6.264697231243448" spread="2.229394513316177" covariates="0.041 0.259 0.226 0.315"/>
<planned run="0" position="36" turn="33" stratum="0" prediction="6.269973573086396" spread="2.2032199766149896" covariates="0.043 -0.027 0.219 0.279"/>
<planned run="0" position="18" turn="34" stratum="0" prediction="6.960035489253629" spread="2.23222711429413" covariates="0.316 -0.117 0.013 0.035"/>
<planned run="0" position="4" turn="35" stratum="0" prediction="7.040975717911415" spread="2.2942891336351385" covariates="0.348 -0.392 0.234 0.203"/>
<planned run="0" position="39" turn="36" stratum="0" prediction="5.880454624734503" spread="3.069229670605257" covariates="-0.111 -0.17 -0.253 -0.29"/>
<planned run="0" position="13" turn="37" stratum="0" prediction="5.782103667009473" spread="2.4454923234394887" covariates="-0.15 0.113 -0.321 -0.333"/>
<planned run="0" position="26" turn="38" stratum="0" prediction="5.131468365744052" spread="2.542143589369146" covariates="-0.407 0.002 -0.17 -0.213"/>
</plan>
<anchor evaluator="model-guest" tgt="t102"/>
<anchor evaluator="model-guest" tgt="t86"/>
<anchor evaluator="model-guest" tgt="t62"/>
<anchor evaluator="model-guest" tgt="t66"/>
<anchor evaluator="model-guest" tgt="t113"/>
<anchor evaluator="model-guest" tgt="t64"/>
<anchor evaluator="model-guest" tgt="t89"/>
<anchor evaluator="model-guest" tgt="t110"/>
<anchor evaluator="model-guest" tgt="t118"/>
<anchor evaluator="model-guest" tgt="t114"/>
<anchor evaluator="model-guest" tgt="t94"/>
<anchor evaluator="model-guest" tgt="t72"/>
</task>
<task name="late" open="true" seed="2089414742">
<member run="lower"/>
<member run="upper"/>
<plan method="2">
<planned run="0" position="21" turn="0" stratum="0" prediction="6.039019463418717" spread="2.0900430968344983" covariates="-0.152 0.217 0.127 0.134" way="screen"/>
<planned run="1" position="21" turn="0" stratum="0" prediction="6.039019463425889" spread="2.0900430968279533" covariates="-0.152 0.217 -0.129 -0.118" way="screen"/>
<planned run="0" position="33" turn="1" stratum="0" prediction="7.506144566063638" spread="1.8669974331270491" covariates="0.134 0.265 0.016 0.034" way="screen"/>
<planned run="1" position="33" turn="1" stratum="0" prediction="7.506144566063638" spread="1.8669974331270491" covariates="0.134 0.265 -0.157 -0.254" way="screen"/>
<planned run="0" position="11" turn="2" stratum="0" prediction="6.038959009721605" spread="1.8984521924841564" covariates="-0.152 0.395 0.244 0.242" way="screen"/>
<planned run="1" position="11" turn="2" stratum="0" prediction="6.038959009721605" spread="1.8984521924841564" covariates="-0.152 0.395 -0.134 -0.255" way="screen"/>
<planned run="0" position="26" turn="3" stratum="0" prediction="7.587486396619168" spread="1.42928812586008" covariates="0.15 0.096 0.202 0.19" way="screen"/>
<planned run="1" position="26" turn="3" stratum="0" prediction="7.587486396611997" spread="1.4292881258701096" covariates="0.15 0.096 -0.15 -0.047" way="screen"/>
<planned run="0" position="5" turn="4" stratum="0" prediction="8.14151626073148" spread="1.4540671290852263" covariates="0.258 0.128 0.302 0.237" way="screen"/>
<planned run="1" position="5" turn="4" stratum="0" prediction="8.14151626073148" spread="1.4540671290852263" covariates="0.258 0.128 -0.16 -0.072" way="screen"/>
<planned run="0" position="35" turn="5" stratum="0" prediction="7.726368389674569" spread="1.3116022582116535" covariates="0.177 0.104 0.18 0.173" way="screen"/>
<planned run="1" position="35" turn="5" stratum="0" prediction="7.726368389667398" spread="1.3116022582226288" covariates="0.177 0.104 -0.158 -0.186" way="screen"/>
<planned run="0" position="15" turn="6" stratum="0" prediction="6.556700477613917" spread="1.9379817363554588" covariates="-0.051 0.281 0.083 0.081" way="screen"/>
<planned run="1" position="15" turn="6" stratum="0" prediction="6.556700477606745" spread="1.9379817363626302" covariates="-0.051 0.281 -0.142 -0.258" way="screen"/>
<planned run="0" position="24" turn="7" stratum="0" prediction="5.559390755423909" spread="2.1872967765974254" covariates="-0.245 -0.132 0.058 0.078" way="screen"/>
<planned run="1" position="24" turn="7" stratum="0" prediction="5.559390755423909" spread="2.1872967765974254" covariates="-0.245 -0.132 -0.124 -0.195" way="screen"/>
<planned run="0" position="0" turn="8" stratum="0" prediction="5.483903727032998" spread="2.1888496070350625" covariates="-0.26 -0.024 0.132 0.137" way="screen"/>
<planned run="1" position="0" turn="8" stratum="0" prediction="5.483903727032998" spread="2.1888496070350625" covariates="-0.26 -0.024 -0.116 -0.043" way="screen"/>
<planned run="0" position="27" turn="9" stratum="0" prediction="7.9568865920408" spread="1.7267016546784562" covariates="0.222 0.166 0.201 0.198" way="screen"/>
<planned run="1" position="27" turn="9" stratum="0" prediction="7.9568865920408" spread="1.7267016546784562" covariates="0.222 0.166 -0.165 -0.27" way="screen"/>
<planned run="0" position="20" turn="10" stratum="0" prediction="7.870931403689688" spread="2.1936819471010307" covariates="0.205 -0.328 -0.083 -0.017" way="screen"/>
<planned run="1" position="20" turn="10" stratum="0" prediction="7.870931403689688" spread="2.1936819471010307" covariates="0.205 -0.328 -0.141 -0.024" way="screen"/>
<planned run="0" position="32" turn="11" stratum="0" prediction="5.572522916543212" spread="2.2084172271198366" covariates="-0.243 -0.271 0.033 0.063" way="screen"/>
<planned run="1" position="32" turn="11" stratum="0" prediction="5.572522916543211" spread="2.2084172271198366" covariates="-0.243 -0.271 -0.12 -0.066" way="screen"/>
<planned run="0" position="10" turn="12" stratum="0" prediction="7.842902307349815" spread="1.6722884011368342" covariates="0.2 -0.001 0.278 0.236" way="screen"/>
<planned run="1" position="10" turn="12" stratum="0" prediction="7.842902307349815" spread="1.6722884011368342" covariates="0.2 -0.001 -0.161 -0.232" way="screen"/>
<planned run="0" position="36" turn="13" stratum="0" prediction="6.279093862352005" spread="2.022974988970609" covariates="-0.105 -0.032 0.114 0.115" way="screen"/>
<planned run="1" position="36" turn="13" stratum="0" prediction="6.279093862344833" spread="2.022974988977421" covariates="-0.105 -0.032 -0.133 -0.101" way="screen"/>
<planned run="0" position="16" turn="14" stratum="0" prediction="6.8418749287889185" spread="1.9317937610655527" covariates="0.005 -0.058 0.201 0.197" way="screen"/>
<planned run="1" position="16" turn="14" stratum="0" prediction="6.84187492879609" spread="1.9317937610582954" covariates="0.005 -0.058 -0.142 -0.119" way="screen"/>
<planned run="0" position="23" turn="15" stratum="0" prediction="8.196842621239995" spread="1.9986993059652522" covariates="0.269 -0.434 -0.087 -0.016" way="screen"/>
<planned run="1" position="23" turn="15" stratum="0" prediction="8.196842621247166" spread="1.99869930595795" covariates="0.269 -0.434 -0.161 -0.08" way="screen"/>
<planned run="0" position="2" turn="16" stratum="0" prediction="5.398518273264568" spread="1.8799665004977582" covariates="-0.277 0.181 0.129 0.124" way="screen"/>
<planned run="1" position="2" turn="16" stratum="0" prediction="5.398518273257395" spread="1.8799665005048896" covariates="-0.277 0.181 -0.117 -0.077" way="screen"/>
<planned run="0" position="29" turn="17" stratum="0" prediction="5.796808376196507" spread="1.9476834308115596" covariates="-0.199 0.406 0.103 0.109" way="screen"/>
<planned run="1" position="29" turn="17" stratum="0" prediction="5.796808376196508" spread="1.9476834308115596" covariates="-0.199 0.406 -0.127 -0.178" way="screen"/>
<planned run="0" position="39" turn="18" stratum="0" prediction="3.9232829576447874" spread="2.514650616384693" covariates="-0.564 -0.365 -0.011 0.073" way="screen"/>
<planned run="1" position="39" turn="18" stratum="0" prediction="3.9232829576447874" spread="2.514650616384693" covariates="-0.564 -0.365 -0.096 -0.128" way="screen"/>
<planned run="0" position="18" turn="19" stratum="0" prediction="7.883270135525855" spread="1.9740482949048668" covariates="0.208 0.113 0.171 0.163" way="screen"/>
<planned run="1" position="18" turn="19" stratum="0" prediction="7.883270135533027" spread="1.974048294897541" covariates="0.208 0.113 -0.157 -0.096" way="screen"/>
<planned run="0" position="4" turn="20" stratum="0" prediction="8.366622722480097" spread="1.8061860962054181" covariates="0.302 -0.198 0.193 0.183" way="screen"/>
<planned run="1" position="4" turn="20" stratum="0" prediction="8.366622722480097" spread="1.8061860962054181" covariates="0.302 -0.198 -0.164 -0.091" way="screen"/>
<planned run="0" position="34" turn="21" stratum="0" prediction="7.526040014534675" spread="1.9888301078335573" covariates="0.138 -0.246 0.072 0.069" way="screen"/>
<planned run="1" position="34" turn="21" stratum="0" prediction="7.526040014527502" spread="1.9888301078407522" covariates="0.138 -0.246 -0.154 -0.154" way="screen"/>
<planned run="0" position="12" turn="22" stratum="0" prediction="5.747868205460804" spread="2.2704322576654445" covariates="-0.209 -0.121 0.027 0.053"/>
<planned run="1" position="12" turn="22" stratum="0" prediction="5.747868205460803" spread="2.2704322576654445" covariates="-0.209 -0.121 -0.12 -0.019"/>
<planned run="0" position="6" turn="23" stratum="0" prediction="8.051752029757083" spread="1.936014021436422" covariates="0.241 -0.129 -0.03 0.002"/>
<planned run="1" position="6" turn="23" stratum="0" prediction="8.051752029757083" spread="1.936014021436422" covariates="0.241 -0.129 -0.163 -0.2"/>
<planned run="0" position="1" turn="24" stratum="0" prediction="5.707337294810744" spread="2.0561640481149763" covariates="-0.216 0.082 0.184 0.183"/>
<planned run="1" position="1" turn="24" stratum="0" prediction="5.707337294817915" spread="2.056164048108392" covariates="-0.216 0.082 -0.126 -0.184"/>
<planned run="0" position="30" turn="25" stratum="0" prediction="7.981795417629446" spread="1.4901389925195396" covariates="0.227 -0.133 0.113 0.118"/>
<planned run="1" position="30" turn="25" stratum="0" prediction="7.981795417636619" spread="1.4901389925098063" covariates="0.227 -0.133 -0.162 -0.184"/>
<planned run="0" position="14" turn="26" stratum="0" prediction="7.046159845714199" spread="1.6554482480914958" covariates="0.045 -0.112 0.269 0.244"/>
<planned run="1" position="14" turn="26" stratum="0" prediction="7.046159845714199" spread="1.6554482480914958" covariates="0.045 -0.112 -0.139 -0.03"/>
<planned run="0" position="28" turn="27" stratum="0" prediction="5.724162726967309" spread="2.1253982816526618" covariates="-0.213 -0.122 0.091 0.089"/>
<planned run="1" position="28" turn="27" stratum="0" prediction="5.724162726960136" spread="2.1253982816590344" covariates="-0.213 -0.122 -0.122 -0.062"/>
<planned run="0" position="8" turn="28" stratum="0" prediction="7.878427143033722" spread="1.4464605924767573" covariates="0.207 0.248 0.251 0.221"/>
<planned run="1" position="8" turn="28" stratum="0" prediction="7.878427143033722" spread="1.4464605924767573" covariates="0.207 0.248 -0.158 -0.117"/>
<planned run="0" position="37" turn="29" stratum="0" prediction="6.511867677667742" spread="2.0647625358595096" covariates="-0.06 0.208 0.132 0.139"/>
<planned run="1" position="37" turn="29" stratum="0" prediction="6.511867677667742" spread="2.0647625358595096" covariates="-0.06 0.208 -0.137 -0.12"/>
<planned run="0" position="19" turn="30" stratum="0" prediction="8.192594870789396" spread="1.518036160032682" covariates="0.268 0.078 0.21 0.208"/>
<planned run="1" position="19" turn="30" stratum="0" prediction="8.192594870796567" spread="1.5180361600230692" covariates="0.268 0.078 -0.165 -0.181"/>
<planned run="0" position="3" turn="31" stratum="0" prediction="5.181099702711379" spread="2.1154851367482963" covariates="-0.319 -0.041 0.085 0.092"/>
<planned run="1" position="3" turn="31" stratum="0" prediction="5.18109970271138" spread="2.1154851367482963" covariates="-0.319 -0.041 -0.117 -0.159"/>
<planned run="0" position="25" turn="32" stratum="0" prediction="7.565555517947587" spread="2.006546953888609" covariates="0.146 -0.243 0.162 0.162"/>
<planned run="1" position="25" turn="32" stratum="0" prediction="7.565555517947587" spread="2.006546953888609" covariates="0.146 -0.243 -0.158 -0.248"/>
<planned run="0" position="7" turn="33" stratum="0" prediction="7.381025838256591" spread="1.6902111793560033" covariates="0.11 -0.356 0.368 0.263"/>
<planned run="1" position="7" turn="33" stratum="0" prediction="7.381025838242247" spread="1.690211179372863" covariates="0.11 -0.356 -0.143 -0.025"/>
<planned run="0" position="17" turn="34" stratum="0" prediction="5.53229502429952" spread="1.8489641480441426" covariates="-0.251 0.188 0.144 0.15"/>
<planned run="1" position="17" turn="34" stratum="0" prediction="5.532295024306691" spread="1.8489641480368613" covariates="-0.251 0.188 -0.123 -0.202"/>
<planned run="0" position="22" turn="35" stratum="0" prediction="8.575450958821255" spread="1.5486964346673895" covariates="0.343 0.396 0.121 0.121"/>
<planned run="1" position="22" turn="35" stratum="0" prediction="8.575450958814084" spread="1.5486964346769163" covariates="0.343 0.396 -0.175 -0.311"/>
<planned run="0" position="31" turn="36" stratum="0" prediction="6.532480718129694" spread="1.9315073633895388" covariates="-0.056 -0.404 0.382 0.279"/>
<planned run="1" position="31" turn="36" stratum="0" prediction="6.532480718129694" spread="1.9315073633895388" covariates="-0.056 -0.404 -0.129 -0.009"/>
<planned run="0" position="13" turn="37" stratum="0" prediction="7.287743476488849" spread="1.5711593041003526" covariates="0.092 0.079 0.161 0.16"/>
<planned run="1" position="13" turn="37" stratum="0" prediction="7.287743476488849" spread="1.5711593041003526" covariates="0.092 0.079 -0.15 -0.156"/>
<planned run="0" position="9" turn="38" stratum="0" prediction="4.898622098680524" spread="2.24142984903436" covariates="-0.374 0.116 0.181 0.184"/>
<planned run="1" position="9" turn="38" stratum="0" prediction="4.898622098687696" spread="2.241429849028473" covariates="-0.374 0.116 -0.115 -0.219"/>
</plan>
</task>
<task open="true" seed="1531589555">
<member run="well"/>
<member run="indeed"/>
<plan method="3">
<planned run="0" position="23" turn="0" stratum="0" prediction="5.921812047683931" spread="2.7710646501721254" covariates="-0.108 -0.349 0.167 0.16 0.0 0.0 -0.121 0.121 -0.279 -0.262 0.259 0.056 0.056" way="file"/>
<planned run="1" position="23" turn="0" stratum="0" prediction="5.897577041584477" spread="2.84104253415561" covariates="-0.118 -0.35 0.141 0.12 0.0 0.0 0.121 -0.121 -0.279 -0.262 0.259 0.056 0.056" way="file"/>
<planned run="0" position="11" turn="1" stratum="0" prediction="5.700492101272905" spread="1.8203978077270007" covariates="-0.195 0.498 0.103 0.057 0.0 0.0 -0.121 0.121 0.431 0.487 -0.281 0.056 0.056" way="file"/>
<planned run="1" position="11" turn="1" stratum="0" prediction="5.641012107199034" spread="1.9329234082190707" covariates="-0.219 0.496 0.097 0.017 0.0 0.0 0.121 -0.121 0.431 0.487 -0.281 0.056 0.056" way="file"/>
<planned run="1" position="19" turn="2" stratum="0" prediction="5.584351541108592" spread="2.256298598128671" covariates="-0.241 -0.27 -0.158 -0.199 0.0 0.0 0.0 0.0 -0.202 -0.201 0.208 0.056 0.056" way="file"/>
<planned run="0" position="31" turn="3" stratum="0" prediction="5.892340837823138" spread="2.4356343854442675" covariates="-0.12 -0.457 0.139 0.105 -0.454 0.454 -0.121 0.121 -0.368 -0.327 0.467 -0.88 -0.88" way="file"/>
<planned run="1" position="31" turn="3" stratum="0" prediction="6.219747188287876" spread="2.7721606060245834" covariates="0.009 -0.443 0.107 0.044 0.454 -0.454 0.121 -0.121 -0.368 -0.327 0.467 -0.88 -0.88" way="file"/>
<planned run="0" position="17" turn="4" stratum="0" prediction="5.03171936990015" spread="2.0864890818120836" covariates="-0.459 0.307 0.191 0.296 0.0 0.0 -0.121 0.121 0.296 0.307 -0.239 0.056 0.056" way="file"/>
<planned run="1" position="17" turn="4" stratum="0" prediction="5.050748965454542" spread="2.1559582808033686" covariates="-0.451 0.308 0.19 0.267 0.0 0.0 0.121 -0.121 0.296 0.307 -0.239 0.056 0.056" way="file"/>
<planned run="0" position="36" turn="5" stratum="0" prediction="6.2606195096931785" spread="2.037150595087027" covariates="0.025 -0.02 0.199 0.275 0.0 0.0 -0.121 0.121 -0.019 -0.039 -0.051 0.056 0.056" way="file"/>
<planned run="1" position="36" turn="5" stratum="0" prediction="6.330903857676589" spread="2.1306906999255406" covariates="0.053 -0.017 0.187 0.227 0.0 0.0 0.121 -0.121 -0.019 -0.039 -0.051 0.056 0.056" way="file"/>
<planned run="0" position="9" turn="6" stratum="0" prediction="6.37342885888764" spread="2.0418275553867375" covariates="0.069 0.245 0.208 0.306 0.0 0.0 -0.121 0.121 0.197 0.188 -0.158 0.056 0.056" way="file"/>
<planned run="1" position="9" turn="6" stratum="0" prediction="6.3237180995829885" spread="2.1719752302857547" covariates="0.05 0.243 0.198 0.256 0.0 0.0 0.121 -0.121 0.197 0.188 -0.158 0.056 0.056" way="file"/>
<planned run="1" position="24" turn="7" stratum="0" prediction="6.256476802952515" spread="2.296498575411267" covariates="0.023 0.04 0.185 0.216 0.0 0.0 0.0 0.0 0.031 0.01 -0.051 0.056 0.056" way="file"/>
<planned run="1" position="33" turn="8" stratum="0" prediction="5.85786694413699" spread="2.166786154112562" covariates="-0.134 0.223 -0.079 -0.095 0.0 0.0 0.0 0.0 0.197 0.188 -0.201 0.056 0.056" way="file"/>
<planned run="0" position="0" turn="9" stratum="0" prediction="5.83801992702181" spread="2.2074433404640277" covariates="-0.141 0.078 0.2 0.275 0.0 0.0 -0.121 0.121 0.078 0.057 -0.125 0.056 0.056" way="file" gap="true"/>
<planned run="1" position="0" turn="9" stratum="0" prediction="5.7664975647164045" spread="2.3081244949745496" covariates="-0.169 0.075 0.189 0.234 0.0 0.0 0.121 -0.121 0.078 0.057 -0.125 0.056 0.056" way="file"/>
<planned run="0" position="18" turn="10" stratum="0" prediction="6.985171440673023" spread="2.017098964446555" covariates="0.31 -0.055 -0.025 -0.012 0.0 0.0 -0.121 0.121 -0.074 -0.09 0.022 0.056 0.056" way="file"/>
<planned run="1" position="18" turn="10" stratum="0" prediction="7.135327735368129" spread="2.0896461178431363" covariates="0.369 -0.049 -0.028 -0.018 0.0 0.0 0.121 -0.121 -0.074 -0.09 0.022 0.056 0.056" way="file"/>
<planned run="1" position="32" turn="11" stratum="0" prediction="7.551083252770804" spread="2.359445315474073" covariates="0.533 -0.104 -0.058 -0.068 0.0 0.0 0.0 0.0 -0.134 -0.144 0.109 0.056 0.056" way="file"/>
<planned run="1" position="16" turn="12" stratum="0" prediction="7.244837039097401" spread="2.0350803233504347" covariates="0.412 0.022 -0.045 -0.055 0.0 0.0 0.0 0.0 -0.019 -0.039 -0.077 0.056 0.056" way="file"/>
<planned run="0" position="6" turn="13" stratum="0" prediction="7.018798278308699" spread="2.1572354797202675" covariates="0.323 -0.127 -0.495 -0.294 0.0 0.0 -0.121 0.121 -0.134 -0.144 -0.013 0.056 0.056" way="file"/>
<planned run="1" position="6" turn="13" stratum="0" prediction="6.972392199107586" spread="2.248976500555549" covariates="0.305 -0.129 -0.496 -0.305 0.0 0.0 0.121 -0.121 -0.134 -0.144 -0.013 0.056 0.056" way="file"/>
<planned run="0" position="27" turn="14" stratum="0" prediction="6.510651945920204" spread="1.84615907398071" covariates="0.123 -0.009 0.069 0.007 0.0 0.0 -0.121 0.121 -0.019 -0.039 -0.119 0.056 0.056" way="file"/>
<planned run="1" position="27" turn="14" stratum="0" prediction="6.4185013270844635" spread="1.9774377667466707" covariates="0.087 -0.013 0.059 -0.005 0.0 0.0 0.121 -0.121 -0.019 -0.039 -0.119 0.056 0.056" way="file"/>
<planned run="1" position="37" turn="15" stratum="0" prediction="6.359965372999328" spread="2.0119461685938593" covariates="0.064 0.2 -0.044 -0.045 0.0 0.0 0.0 0.0 0.16 0.146 -0.092 0.056 0.056" way="file"/>
<planned run="1" position="10" turn="16" stratum="0" prediction="6.553110612074393" spread="1.9077679650182613" covariates="0.14 -0.147 0.186 0.203 0.0 0.0 0.0 0.0 -0.134 -0.144 -0.002 0.056 0.056"/>
<planned run="0" position="3" turn="17" stratum="0" prediction="6.154299046434934" spread="2.1123784187274963" covariates="-0.017 0.143 -0.084 -0.108 0.0 0.0 -0.121 0.121 0.12 0.102 -0.208 0.056 0.056"/>
<planned run="1" position="3" turn="17" stratum="0" prediction="6.226843424383437" spread="2.2035084544639205" covariates="0.012 0.146 -0.088 -0.116 0.0 0.0 0.121 -0.121 0.12 0.102 -0.208 0.056 0.056"/>
<planned run="0" position="21" turn="18" stratum="0" prediction="5.499305118815268" spread="2.0337829328609316" covariates="-0.275 0.25 0.197 0.297 0.0 0.0 -0.121 0.121 0.232 0.229 -0.172 0.056 0.056"/>
<planned run="1" position="21" turn="18" stratum="0" prediction="5.594998021430161" spread="2.0970066874977746" covariates="-0.237 0.254 0.189 0.25 0.0 0.0 0.121 -0.121 0.232 0.229 -0.172 0.056 0.056"/>
<planned run="0" position="29" turn="19" stratum="0" prediction="6.175049553786749" spread="1.9276143916914381" covariates="-0.009 0.489 -0.047 -0.059 0.0 0.0 -0.121 0.121 0.406 0.452 -0.277 0.056 0.056"/>
<planned run="1" position="29" turn="19" stratum="0" prediction="6.237682858713837" spread="2.007967398207642" covariates="0.016 0.492 -0.048 -0.067 0.0 0.0 0.121 -0.121 0.406 0.452 -0.277 0.056 0.056"/>
<planned run="0" position="14" turn="20" stratum="0" prediction="5.672315033587996" spread="2.1778483397801036" covariates="-0.207 -0.185 0.17 0.164 0.0 0.0 -0.121 0.121 -0.134 -0.144 0.165 0.056 0.056"/>
<planned run="1" position="14" turn="20" stratum="0" prediction="5.875249629073252" spread="2.408982926276201" covariates="-0.127 -0.176 0.15 0.129 0.0 0.0 0.121 -0.121 -0.134 -0.144 0.165 0.056 0.056"/>
<planned run="0" position="34" turn="21" stratum="0" prediction="5.993107713854112" spread="2.1147815472046148" covariates="-0.08 -0.253 -0.251 -0.268 0.0 0.0 -0.121 0.121 -0.202 -0.201 0.126 0.056 0.056"/>
<planned run="1" position="34" turn="21" stratum="0" prediction="5.9944649599193625" spread="2.2343671999998236" covariates="-0.08 -0.253 -0.281 -0.287 0.0 0.0 0.121 -0.121 -0.202 -0.201 0.126 0.056 0.056"/>
<planned run="0" position="39" turn="22" stratum="0" prediction="6.462488351268842" spread="2.7050964873706653" covariates="0.104 -0.151 -0.216 -0.228 0.0 0.0 -0.121 0.121 -0.134 -0.144 0.076 0.056 0.056"/>
<planned run="1" position="39" turn="22" stratum="0" prediction="6.5967231266317565" spread="2.7735211394304478" covariates="0.157 -0.145 -0.242 -0.245 0.0 0.0 0.121 -0.121 -0.134 -0.144 0.076 0.056 0.056"/>
<planned run="0" position="20" turn="23" stratum="0" prediction="6.776370343062441" spread="2.6679470699626844" covariates="0.228 -0.419 0.141 0.101 0.0 0.0 -0.121 0.121 -0.368 -0.327 0.565 0.056 0.056"/>
<planned run="1" position="20" turn="23" stratum="0" prediction="6.819146970430296" spread="2.8002203551887663" covariates="0.245 -0.417 0.102 0.023 0.0 0.0 0.121 -0.121 -0.368 -0.327 0.565 0.056 0.056"/>
<planned run="0" position="30" turn="24" stratum="0" prediction="5.399107230834419" spread="2.3617085138260516" covariates="-0.314 -0.278 -0.205 -0.242 0.0 0.0 -0.121 0.121 -0.202 -0.201 0.092 0.056 0.056"/>
<planned run="1" position="30" turn="24" stratum="0" prediction="5.082948875215156" spread="2.5732432330916035" covariates="-0.438 -0.292 -0.246 -0.268 0.0 0.0 0.121 -0.121 -0.202 -0.201 0.092 0.056 0.056"/>
<planned run="0" position="7" turn="25" stratum="0" prediction="6.101082512733603" spread="2.5933629800543008" covariates="-0.038 -0.448 0.141 0.11 0.0 0.0 -0.121 0.121 -0.368 -0.327 0.467 0.056 0.056"/>
<planned run="1" position="7" turn="25" stratum="0" prediction="6.156674350719079" spread="2.7169661727945886" covariates="-0.016 -0.446 0.106 0.043 0.0 0.0 0.121 -0.121 -0.368 -0.327 0.467 0.056 0.056"/>
<planned run="0" position="26" turn="26" stratum="0" prediction="4.989168757421176" spread="2.3938179648143123" covariates="-0.475 -0.074 -0.113 -0.153 0.0 0.0 -0.121 0.121 -0.019 -0.039 0.076 0.056 0.056"/>
<planned run="1" position="26" turn="26" stratum="0" prediction="4.965056523747359" spread="2.478330279371359" covariates="-0.485 -0.076 -0.124 -0.164 0.0 0.0 0.121 -0.121 -0.019 -0.039 0.076 0.056 0.056"/>
<planned run="1" position="35" turn="27" stratum="0" prediction="6.387035231475844" spread="2.212503858297946" covariates="0.075 0.046 -0.449 -0.298 0.0 0.0 0.0 0.0 0.031 0.01 -0.084 0.056 0.056"/>
<planned run="1" position="8" turn="28" stratum="0" prediction="6.13970729193718" spread="1.8785745186024156" covariates="-0.023 0.191 0.048 -0.021 0.0 0.0 0.0 0.0 0.16 0.146 -0.181 0.056 0.056"/>
<planned run="0" position="1" turn="29" stratum="0" prediction="6.8039378061908105" spread="2.033879870786523" covariates="0.239 0.219 0.115 0.072 0.0 0.0 -0.121 0.121 0.16 0.146 -0.158 0.056 0.056"/>
<planned run="1" position="1" turn="29" stratum="0" prediction="6.9108594468321245" spread="2.0510385171108987" covariates="0.281 0.224 0.108 0.035 0.0 0.0 0.121 -0.121 0.16 0.146 -0.158 0.056 0.056"/>
<planned run="0" position="22" turn="30" stratum="0" prediction="7.616215259998073" spread="1.6017864354765627" covariates="0.558 0.418 -0.096 -0.115 0.0 0.0 -0.121 0.121 0.296 0.307 -0.218 0.056 0.056"/>
<planned run="1" position="22" turn="30" stratum="0" prediction="7.559824786421124" spread="1.7423089651958596" covariates="0.536 0.416 -0.099 -0.126 0.0 0.0 0.121 -0.121 0.296 0.307 -0.218 0.056 0.056"/>
<planned run="0" position="28" turn="31" stratum="0" prediction="5.655562360713711" spread="2.300603391580587" covariates="-0.213 -0.112 0.186 0.222 0.0 0.0 -0.121 0.121 -0.074 -0.09 0.01 0.056 0.056"/>
<planned run="1" position="28" turn="31" stratum="0" prediction="5.569761720934656" spread="2.2415012860989463" covariates="-0.247 -0.116 0.17 0.172 0.0 0.0 0.121 -0.121 -0.074 -0.09 0.01 0.056 0.056"/>
<planned run="0" position="15" turn="32" stratum="0" prediction="6.59577586410195" spread="1.8387836524128487" covariates="0.157 0.337 -0.134 -0.167 0.0 0.0 -0.121 0.121 0.265 0.269 -0.241 0.056 0.056"/>
<planned run="1" position="15" turn="32" stratum="0" prediction="6.663031287609716" spread="1.8524830258791978" covariates="0.183 0.34 -0.13 -0.156 0.0 0.0 0.121 -0.121 0.265 0.269 -0.241 0.056 0.056"/>
<planned run="0" position="4" turn="33" stratum="0" prediction="7.285125589984686" spread="2.057970136463959" covariates="0.428 -0.29 0.18 0.18 -0.454 0.454 -0.121 0.121 -0.279 -0.262 0.287 -0.88 -0.88"/>
<planned run="1" position="4" turn="33" stratum="0" prediction="7.478572206873061" spread="2.4244718238989176" covariates="0.504 -0.282 0.156 0.126 0.454 -0.454 0.121 -0.121 -0.279 -0.262 0.287 -0.88 -0.88"/>
<planned run="1" position="25" turn="34" stratum="0" prediction="5.184414298101297" spread="2.5049681031848023" covariates="-0.399 -0.287 -0.201 -0.227 0.0 0.0 0.0 0.0 -0.202 -0.201 0.259 0.056 0.056"/>
<planned run="0" position="12" turn="35" stratum="0" prediction="6.339574548481794" spread="2.240637123031765" covariates="0.056 -0.156 0.183 0.208 0.0 0.0 -0.121 0.121 -0.134 -0.144 0.126 0.056 0.056"/>
<planned run="1" position="12" turn="35" stratum="0" prediction="6.565618319078133" spread="2.387028997496997" covariates="0.145 -0.146 0.166 0.154 0.0 0.0 0.121 -0.121 -0.134 -0.144 0.126 0.056 0.056"/>
<planned run="0" position="2" turn="36" stratum="0" prediction="5.712314413873081" spread="2.072729349074374" covariates="-0.191 0.299 -0.194 -0.206 0.0 0.0 -0.121 0.121 0.265 0.269 -0.236 0.056 0.056"/>
<planned run="1" position="2" turn="36" stratum="0" prediction="5.54241087996585" spread="2.1693101858621087" covariates="-0.258 0.292 -0.203 -0.229 0.0 0.0 0.121 -0.121 0.265 0.269 -0.236 0.056 0.056"/>
<planned run="0" position="13" turn="37" stratum="0" prediction="5.478769631264326" spread="2.2665110418163756" covariates="-0.283 0.063 -0.286 -0.289 0.0 0.0 -0.121 0.121 0.078 0.057 -0.112 0.056 0.056"/>
<planned run="1" position="13" turn="37" stratum="0" prediction="5.1126187875984375" spread="2.447417576585716" covariates="-0.427 0.047 -0.297 -0.317 0.0 0.0 0.121 -0.121 0.078 0.057 -0.112 0.056 0.056"/>
<planned run="1" position="5" turn="38" stratum="0" prediction="7.142600789796326" spread="1.7204883620836007" covariates="0.372 0.134 0.143 0.099 0.0 0.0 0.0 0.0 0.078 0.057 -0.148 0.056 0.056"/>
</plan>
</task>
<task name="race" best="1" open="true" seed="141972605">
<member run="indeed"/>
<member run="then"/>
<member run="v6-context"/>
<plan method="3" until_clear="true">
<planned run="1" position="18" turn="0" stratum="0" prediction="6.881074023849613" spread="1.8772810930120438" covariates="0.119 -0.082 -0.032 -0.02 0.0 0.0 0.0 -0.059 -0.073 0.016" way="file"/>
<planned run="0" position="12" turn="1" stratum="0" prediction="6.944373251093766" spread="1.9458193179314098" covariates="0.137 -0.145 0.125 0.117 0.122 -0.105 0.105 -0.11 -0.119 0.102" way="file"/>
<planned run="1" position="12" turn="1" stratum="0" prediction="6.865972091511631" spread="1.9551480841299334" covariates="0.114 -0.143 0.145 0.172 -0.122 0.105 -0.105 -0.11 -0.119 0.102" way="file"/>
<planned run="1" position="33" turn="2" stratum="0" prediction="6.4456534456042425" spread="1.7902291776090142" covariates="-0.008 0.205 -0.052 -0.064 0.0 0.0 0.0 0.169 0.164 -0.167" way="file"/>
<planned run="1" position="24" turn="3" stratum="0" prediction="6.599738261590655" spread="1.859947424409698" covariates="0.037 0.032 0.17 0.218 0.0 0.0 0.0 0.03 0.013 -0.045" way="file"/>
<planned run="0" position="2" turn="4" stratum="0" prediction="5.826466165458714" spread="1.7290498788520228" covariates="-0.189 0.288 -0.121 -0.145 0.054 -0.105 0.105 0.226 0.232 -0.196" way="file"/>
<planned run="1" position="2" turn="4" stratum="0" prediction="6.005880775682844" spread="1.733134765631397" covariates="-0.136 0.284 -0.128 -0.143 -0.054 0.105 -0.105 0.226 0.232 -0.196" way="file"/>
<planned run="0" position="7" turn="5" stratum="0" prediction="6.297427073073242" spread="2.082847666057267" covariates="-0.051 -0.368 0.108 0.055 0.168 -0.105 0.105 -0.312 -0.276 0.389" way="file"/>
<planned run="1" position="7" turn="5" stratum="0" prediction="6.379652054492197" spread="2.0672772909936303" covariates="-0.027 -0.37 0.135 0.117 -0.168 0.105 -0.105 -0.312 -0.276 0.389" way="file"/>
<planned run="0" position="28" turn="6" stratum="0" prediction="5.925044744984956" spread="1.8357756764659499" covariates="-0.16 -0.059 0.185 0.192 0.102 -0.105 0.105 -0.059 -0.073 0.006" way="file"/>
<planned run="1" position="28" turn="6" stratum="0" prediction="6.000646065355362" spread="1.8374966853457706" covariates="-0.138 -0.061 0.194 0.215 -0.102 0.105 -0.105 -0.059 -0.073 0.006" way="file"/>
<planned run="0" position="20" turn="7" stratum="0" prediction="6.904369645657132" spread="2.1149415873332695" covariates="0.126 -0.382 0.07 0.014 0.178 -0.105 0.105 -0.312 -0.276 0.473" way="file"/>
<planned run="1" position="20" turn="7" stratum="0" prediction="7.038491631675949" spread="2.103777524394359" covariates="0.165 -0.385 0.097 0.061 -0.178 0.105 -0.105 -0.312 -0.276 0.473" way="file"/>
<planned run="0" position="1" turn="8" stratum="0" prediction="7.326575160039027" spread="1.595488812777955" covariates="0.249 0.146 0.055 0.006 0.07 -0.105 0.105 0.138 0.128 -0.132" way="file"/>
<planned run="1" position="1" turn="8" stratum="0" prediction="7.330010564898259" spread="1.5988161671372902" covariates="0.25 0.146 0.062 0.024 -0.07 0.105 -0.105 0.138 0.128 -0.132" way="file"/>
<planned run="0" position="15" turn="9" stratum="0" prediction="6.928603234336501" spread="1.6407776431550842" covariates="0.133 0.263 -0.122 -0.135 0.052 -0.105 0.105 0.226 0.232 -0.2" way="file"/>
<planned run="1" position="15" turn="9" stratum="0" prediction="6.953677567193614" spread="1.6505866682391053" covariates="0.14 0.262 -0.124 -0.145 -0.052 0.105 -0.105 0.226 0.232 -0.2" way="file"/>
<planned run="0" position="21" turn="10" stratum="0" prediction="5.860316848116562" spread="1.876985516698794" covariates="-0.179 0.254 0.203 0.238 0.067 -0.105 0.105 0.199 0.199 -0.144" way="file"/>
<planned run="1" position="21" turn="10" stratum="0" prediction="5.965302147803292" spread="1.9329526734660745" covariates="-0.148 0.251 0.206 0.277 -0.067 0.105 -0.105 0.199 0.199 -0.144" way="file"/>
<planned run="0" position="4" turn="11" stratum="0" prediction="7.613189311017395" spread="1.7729419195429423" covariates="0.332 -0.308 0.076 0.047 0.146 -0.105 0.105 -0.235 -0.22 0.236" way="file"/>
<planned run="1" position="4" turn="11" stratum="0" prediction="7.695400820532803" spread="1.7555778374867703" covariates="0.356 -0.31 0.095 0.097 -0.146 0.105 -0.105 -0.235 -0.22 0.236" way="file"/>
<planned run="1" position="27" turn="12" stratum="0" prediction="6.7418356737807414" spread="1.69555105323479" covariates="0.078 -0.022 0.053 0.011 0.0 0.0 0.0 -0.012 -0.029 -0.1" way="file"/>
<planned run="1" position="16" turn="13" stratum="0" prediction="7.429012412369417" spread="1.6123499900150713" covariates="0.279 -0.038 -0.069 -0.059 0.0 0.0 0.0 -0.012 -0.029 -0.065" way="file"/>
<planned run="0" position="13" turn="14" stratum="0" prediction="4.989268380450435" spread="1.9355317454590226" covariates="-0.433 0.116 -0.156 -0.183 0.079 -0.105 0.105 0.069 0.053 -0.095" way="file"/>
<planned run="1" position="13" turn="14" stratum="0" prediction="5.31135209143884" spread="1.932009507074927" covariates="-0.339 0.109 -0.165 -0.178 -0.079 0.105 -0.105 0.069 0.053 -0.095" way="file"/>
<planned run="0" position="25" turn="15" stratum="0" prediction="5.042373876718505" spread="2.083920451520418" covariates="-0.417 -0.17 -0.08 -0.097 0.142 -0.105 0.105 -0.169 -0.168 0.213" way="file"/>
<planned run="1" position="25" turn="15" stratum="0" prediction="5.278522706236773" spread="2.0708862899245393" covariates="-0.349 -0.176 -0.079 -0.089 -0.142 0.105 -0.105 -0.169 -0.168 0.213" way="file"/>
<planned run="0" position="3" turn="16" stratum="0" prediction="6.721684691178705" spread="1.7580370653698456" covariates="0.072 0.12 -0.073 -0.084 0.06 -0.105 0.105 0.105 0.091 -0.173" way="file"/>
<planned run="1" position="3" turn="16" stratum="0" prediction="6.75932116574858" spread="1.7718880615285264" covariates="0.083 0.119 -0.063 -0.068 -0.06 0.105 -0.105 0.105 0.091 -0.173" way="file"/>
<planned run="0" position="30" turn="17" stratum="0" prediction="4.906985152283868" spread="2.0190674339229506" covariates="-0.457 -0.167 -0.109 -0.127 0.116 -0.105 0.105 -0.169 -0.168 0.074" way="file"/>
<planned run="1" position="30" turn="17" stratum="0" prediction="5.282564660272035" spread="1.9963693983867898" covariates="-0.347 -0.176 -0.118 -0.133 -0.116 0.105 -0.105 -0.169 -0.168 0.074" way="file"/>
<planned run="1" position="19" turn="18" stratum="0" prediction="6.000495431550624" spread="2.0477308332223845" covariates="-0.138 -0.192 -0.112 -0.126 0.0 0.0 0.0 -0.169 -0.168 0.171" way="file"/>
<planned run="0" position="14" turn="19" stratum="0" prediction="6.070671517050537" spread="1.9664484717854522" covariates="-0.118 -0.125 0.158 0.142 0.128 -0.105 0.105 -0.11 -0.119 0.134" way="file"/>
<planned run="1" position="14" turn="19" stratum="0" prediction="6.067729817237048" spread="1.963883975055711" covariates="-0.118 -0.125 0.177 0.177 -0.128 0.105 -0.105 -0.11 -0.119 0.134" way="file"/>
<planned run="1" position="23" turn="20" stratum="0" prediction="6.479532658868988" spread="2.0125212045079226" covariates="0.002 -0.282 0.153 0.153 0.0 0.0 0.0 -0.235 -0.22 0.213"/>
<planned run="0" position="5" turn="21" stratum="0" prediction="7.3062738037446" spread="1.3739110059906554" covariates="0.243 0.063 0.083 0.042 0.072 -0.105 0.105 0.069 0.053 -0.124"/>
<planned run="1" position="5" turn="21" stratum="0" prediction="7.561050109199053" spread="1.3408352654249305" covariates="0.317 0.057 0.08 0.058 -0.072 0.105 -0.105 0.069 0.053 -0.124"/>
<planned run="0" position="26" turn="22" stratum="0" prediction="4.861243900678545" spread="2.1319019722109553" covariates="-0.47 0.021 -0.004 -0.029 0.114 -0.105 0.105 -0.012 -0.029 0.061"/>
<planned run="1" position="26" turn="22" stratum="0" prediction="5.050578907289683" spread="2.1467159164152387" covariates="-0.415 0.017 -0.004 -0.028 -0.114 0.105 -0.105 -0.012 -0.029 0.061"/>
<planned run="1" position="17" turn="23" stratum="0" prediction="5.6305390411411835" spread="1.7420309112713042" covariates="-0.246 0.324 0.221 0.299 0.0 0.0 0.0 0.252 0.265 -0.198"/>
<planned run="1" position="37" turn="24" stratum="0" prediction="7.025135143963731" spread="1.6804869367651347" covariates="0.161 0.153 -0.044 -0.034 0.0 0.0 0.0 0.138 0.128 -0.078"/>
<planned run="1" position="11" turn="25" stratum="0" prediction="6.210331085603106" spread="1.6019433073380056" covariates="-0.077 0.448 0.114 0.076 0.0 0.0 0.0 0.364 0.416 -0.232"/>
<planned run="0" position="34" turn="26" stratum="0" prediction="6.019549282194911" spread="1.7682177748505785" covariates="-0.132 -0.193 -0.199 -0.214 0.122 -0.105 0.105 -0.169 -0.168 0.102"/>
<planned run="1" position="34" turn="26" stratum="0" prediction="6.253824924001291" spread="1.74791858813357" covariates="-0.064 -0.198 -0.207 -0.205 -0.122 0.105 -0.105 -0.169 -0.168 0.102"/>
<planned run="1" position="6" turn="27" stratum="0" prediction="7.209137503061646" spread="1.6554374206172286" covariates="0.214 -0.151 -0.408 -0.295 0.0 0.0 0.0 -0.11 -0.119 -0.013"/>
<planned run="0" position="29" turn="28" stratum="0" prediction="6.642187705985569" spread="1.6859683601509665" covariates="0.049 0.413 -0.036 -0.046 0.045 -0.105 0.105 0.344 0.388 -0.229"/>
<planned run="1" position="29" turn="28" stratum="0" prediction="6.675714331469058" spread="1.696609198688029" covariates="0.059 0.412 -0.036 -0.038 -0.045 0.105 -0.105 0.344 0.388 -0.229"/>
<planned run="1" position="0" turn="29" stratum="0" prediction="6.184333388590816" spread="1.753157802510492" covariates="-0.084 0.089 0.195 0.251 0.0 0.0 0.0 0.069 0.053 -0.105"/>
<planned run="1" position="32" turn="30" stratum="0" prediction="7.494518448221218" spread="1.9001800265746016" covariates="0.298 -0.158 -0.084 -0.088 0.0 0.0 0.0 -0.11 -0.119 0.087"/>
<planned run="0" position="10" turn="31" stratum="0" prediction="6.696389019085994" spread="1.6136165417549515" covariates="0.065 -0.139 0.153 0.17 0.1 -0.105 0.105 -0.11 -0.119 -0.004"/>
<planned run="1" position="10" turn="31" stratum="0" prediction="6.858361150987418" spread="1.6188126242848628" covariates="0.112 -0.143 0.157 0.19 -0.1 0.105 -0.105 -0.11 -0.119 -0.004"/>
<planned run="1" position="36" turn="32" stratum="0" prediction="6.5949914673724415" spread="1.808434695630652" covariates="0.035 -0.019 0.171 0.227 0.0 0.0 0.0 -0.012 -0.029 -0.045"/>
<planned run="0" position="35" turn="33" stratum="0" prediction="6.2781997429254774" spread="1.7663667360924211" covariates="-0.057 0.039 -0.354 -0.241 0.084 -0.105 0.105 0.03 0.013 -0.072"/>
<planned run="1" position="35" turn="33" stratum="0" prediction="6.548637978022345" spread="1.7451940535757833" covariates="0.022 0.033 -0.378 -0.26 -0.084 0.105 -0.105 0.03 0.013 -0.072"/>
<planned run="0" position="8" turn="34" stratum="0" prediction="6.325895722813052" spread="1.5528771863029414" covariates="-0.043 0.169 0.059 0.01 0.065 -0.105 0.105 0.138 0.128 -0.151"/>
<planned run="1" position="8" turn="34" stratum="0" prediction="6.517144561502898" spread="1.5417838289647714" covariates="0.013 0.165 0.056 0.011 -0.065 0.105 -0.105 0.138 0.128 -0.151"/>
<planned run="0" position="39" turn="35" stratum="0" prediction="7.093757538857225" spread="2.041769791208714" covariates="0.181 -0.148 -0.221 -0.229 0.114 -0.105 0.105 -0.11 -0.119 0.061"/>
<planned run="1" position="39" turn="35" stratum="0" prediction="7.045546855546286" spread="2.0544019574392327" covariates="0.167 -0.147 -0.217 -0.219 -0.114 0.105 -0.105 -0.11 -0.119 0.061"/>
<planned run="1" position="31" turn="36" stratum="0" prediction="6.046771552310425" spread="2.1659478074762983" covariates="-0.125 -0.362 0.15 0.13 0.0 0.0 0.0 -0.312 -0.276 0.389"/>
<planned run="0" position="22" turn="37" stratum="0" prediction="7.647807702286711" spread="1.366068192337976" covariates="0.342 0.278 -0.138 -0.155 0.057 -0.105 0.105 0.252 0.265 -0.181"/>
<planned run="1" position="22" turn="37" stratum="0" prediction="7.851423678818424" spread="1.3472399264635764" covariates="0.402 0.273 -0.141 -0.154 -0.057 0.105 -0.105 0.252 0.265 -0.181"/>
<planned run="1" position="9" turn="38" stratum="0" prediction="6.8758162850861755" spread="1.714156303171408" covariates="0.117 0.195 0.165 0.233 0.0 0.0 0.0 0.169 0.164 -0.132"/>
</plan>
</task>
</database>
