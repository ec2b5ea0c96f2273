package nojunk.report;

import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import nojunk.report.JunitSuite.Case;
import nojunk.report.JunitSuite.Status;

/** JUnit's XML, as Jenkins, GitLab and the reporters for GitHub read it. */
record JunitReport(XMLStreamWriter xml) {
  static String of(Results results, Gate gate) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JunitReport(xml).document(JunitSuite.all(new Problems(results, gate)));
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void document(List<JunitSuite> suites) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open(0, "testsuites");
    totals("nojunk", suites);
    for (JunitSuite suite : suites) {
      open(1, "testsuite");
      totals(suite.name(), List.of(suite));
      for (Case question : suite.cases()) {
        testCase(suite, question);
      }
      close(1);
    }
    close(0);
  }

  private void totals(String name, List<JunitSuite> suites) throws XMLStreamException {
    attribute("name", name);
    attribute("tests", suites.stream().mapToInt(suite -> suite.cases().size()).sum());
    attribute("failures", count(suites, Status.FAILURE));
    attribute("errors", count(suites, Status.ERROR));
    attribute("skipped", count(suites, Status.SKIPPED));
    // Some readers need a time, and a true one would make equal results differ.
    attribute("time", 0);
  }

  private static long count(List<JunitSuite> suites, Status status) {
    return suites.stream().mapToLong(suite -> suite.count(status)).sum();
  }

  private void testCase(JunitSuite suite, Case question) throws XMLStreamException {
    open(2, "testcase");
    attribute("classname", suite.className());
    attribute("name", question.name());
    attribute("file", question.location().path());
    if (question.location().line() > 0) {
      attribute("line", question.location().line());
    }
    attribute("time", 0);
    if (question.status() == Status.SKIPPED) {
      open(3, "skipped");
      attribute("message", question.message());
      xml.writeEndElement();
    }
    if (question.status() == Status.FAILURE || question.status() == Status.ERROR) {
      open(3, Words.of(question.status()));
      attribute("type", question.rule());
      attribute("message", question.message());
    } else {
      open(3, "system-out");
    }
    xml.writeCharacters(
        question.body().stream().map(Words::legible).collect(Collectors.joining("\n")));
    xml.writeEndElement();
    close(2);
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, Words.legible(value.toString()));
  }

  private void open(int depth, String element) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }
}
