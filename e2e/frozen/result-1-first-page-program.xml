<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by nr at 2026-12-24T05:43:47.187Z -->
<?greenbar format="1"?>
<g>
  <nodeName><![CDATA[g]]></nodeName>
  <run type="object">
    <mode><![CDATA[tests]]></mode>
    <light><![CDATA[none]]></light>
    <summary><![CDATA[0 run, 0 failed]]></summary>
    <faults type="list"/>
    <problems type="list">
      <item type="object">
        <kind><![CDATA[empty]]></kind>
        <message><![CDATA[There are no tests. Export a class that extends TestCase, with a method whose name starts with "test", or write a main.ts to run as a program.]]></message>
      </item>
    </problems>
    <output type="list">
      <item type="object">
        <stream><![CDATA[out]]></stream>
        <text><![CDATA[4 run, 1 failed]]></text>
      </item>
    </output>
  </run>
</g>
