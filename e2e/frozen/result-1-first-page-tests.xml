<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by nr at 2026-12-24T05:43:45.746Z -->
<?greenbar format="1"?>
<g>
  <nodeName><![CDATA[g]]></nodeName>
  <run type="object">
    <mode><![CDATA[tests]]></mode>
    <light><![CDATA[amber]]></light>
    <summary><![CDATA[3 run, 2 failed]]></summary>
    <faults type="list"/>
    <problems type="list">
      <item type="object">
        <kind><![CDATA[syntax]]></kind>
        <message><![CDATA[Expected identifier but found "{"]]></message>
        <location type="object">
          <file><![CDATA[broken.test.ts]]></file>
          <line type="number"><![CDATA[1]]></line>
          <column type="number"><![CDATA[7]]></column>
        </location>
      </item>
    </problems>
    <output type="list">
      <item type="object">
        <stream><![CDATA[out]]></stream>
        <text><![CDATA[₩ 가 🙂]]></text>
      </item>
    </output>
  </run>
  <m>
    <nodeName><![CDATA[a.test.ts]]></nodeName>
    <m>
      <nodeName><![CDATA[SampleTest]]></nodeName>
      <e>
        <nodeName><![CDATA[testOuter]]></nodeName>
        <assertions type="number"><![CDATA[2]]></assertions>
        <className><![CDATA[SampleTest]]></className>
        <definedIn><![CDATA[SampleTest]]></definedIn>
        <durationMs type="number"><![CDATA[16]]></durationMs>
        <faults type="list">
          <item type="object">
            <kind><![CDATA[failure]]></kind>
            <phase><![CDATA[test]]></phase>
            <name><![CDATA[AssertionError]]></name>
            <message><![CDATA[<i>soft</i>]]></message>
            <stack><![CDATA[at a.test.ts:5:34
at SampleTest.testOuter (a.test.ts:5:8)]]></stack>
            <location type="object">
              <file><![CDATA[a.test.ts]]></file>
              <line type="number"><![CDATA[5]]></line>
              <column type="number"><![CDATA[34]]></column>
            </location>
          </item>
        </faults>
        <location type="object">
          <file><![CDATA[a.test.ts]]></file>
          <line type="number"><![CDATA[3]]></line>
          <column type="number"><![CDATA[7]]></column>
        </location>
        <method><![CDATA[testOuter]]></method>
        <output type="list">
          <item><![CDATA[₩ 가 🙂]]></item>
        </output>
        <returnValue type="undefined"/>
        <skipped type="boolean"><![CDATA[false]]></skipped>
        <e>
          <nodeName><![CDATA[inner]]></nodeName>
          <className><![CDATA[SampleTest]]></className>
          <definedIn><![CDATA[SampleTest]]></definedIn>
          <durationMs type="number"><![CDATA[0.5]]></durationMs>
          <faults type="list">
            <item type="object">
              <kind><![CDATA[failure]]></kind>
              <phase><![CDATA[test]]></phase>
              <name><![CDATA[AssertionError]]></name>
              <message><![CDATA[Expected 1 but got 2]]></message>
              <stack><![CDATA[at SampleTest.inner (a.test.ts:8:16)]]></stack>
              <expected><![CDATA[1]]></expected>
              <actual><![CDATA[2]]></actual>
              <location type="object">
                <file><![CDATA[a.test.ts]]></file>
                <line type="number"><![CDATA[8]]></line>
                <column type="number"><![CDATA[16]]></column>
              </location>
            </item>
          </faults>
          <location type="undefined"/>
          <method><![CDATA[inner]]></method>
          <output type="list"/>
          <returnValue type="undefined"/>
          <skipped type="boolean"><![CDATA[false]]></skipped>
        </e>
      </e>
      <e>
        <nodeName><![CDATA[testPasses]]></nodeName>
        <assertions type="number"><![CDATA[1]]></assertions>
        <className><![CDATA[SampleTest]]></className>
        <definedIn><![CDATA[SampleTest]]></definedIn>
        <durationMs type="number"><![CDATA[0.19999999995343387]]></durationMs>
        <faults type="list"/>
        <location type="object">
          <file><![CDATA[a.test.ts]]></file>
          <line type="number"><![CDATA[9]]></line>
          <column type="number"><![CDATA[1]]></column>
        </location>
        <method><![CDATA[testPasses]]></method>
        <output type="list"/>
        <returnValue><![CDATA[7]]></returnValue>
        <skipped type="boolean"><![CDATA[false]]></skipped>
      </e>
    </m>
  </m>
</g>
