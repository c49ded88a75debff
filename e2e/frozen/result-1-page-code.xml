<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by XmlNodeWriter at 2026-12-24T05:43:31.513Z -->
<?greenbar format="1"?>
<TestResult>
  <nodeName><![CDATA[TestResult]]></nodeName>
  <ResultGroup>
    <nodeName><![CDATA[OwnTest]]></nodeName>
    <TestRecord>
      <nodeName><![CDATA[testA]]></nodeName>
      <className><![CDATA[OwnTest]]></className>
      <definedIn><![CDATA[OwnTest]]></definedIn>
      <durationMs type="number"><![CDATA[0.09999999986030161]]></durationMs>
      <faults type="list"/>
      <method><![CDATA[testA]]></method>
      <output type="list"/>
      <returnValue type="undefined"/>
      <skipped type="boolean"><![CDATA[false]]></skipped>
    </TestRecord>
  </ResultGroup>
</TestResult>
