package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnrollCommandTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeSpecs() throws IOException {
    file =
        Files.writeString(
            folder.resolve("types.mlt"),
            """
            spec One
              data Bit = lo | hi
              data List(A) = nil | cons(head: A, tail: List A)
            endspec
            spec Two
              data Bit = graph | node | edge(Bit)
            endspec
            """);
  }

  private static JsonNode json(String functor, Object... options) throws IOException {
    Object[] call = {"unroll", "--functor", functor, "--format", "json"};
    return Run.of(ObjectArrays.concat(call, options, Object.class)).json();
  }

  @Test
  void countsFromBottomAndFromTop() throws IOException {
    JsonNode json = json("1 + X * X", "--depth", 4);
    assertThat(json.get("initial")).hasToString("[0,1,2,5,26]");
    assertThat(json.get("final")).hasToString("[1,2,5,26,677]");
  }

  @Test
  void theDeepestCountsAreTooLargeOrInfinite() throws IOException {
    assertThat(json("1 + X * X", "--depth", 100).at("/initial/100").asText())
        .isEqualTo("too large");
    JsonNode json = json("1 + X^I", "--size", "I=infinite");
    assertThat(json.get("initial")).hasToString("[0,1,2,\"infinite\"]");
    assertThat(json.at("/continuity/verdict").asText()).isEqualTo("not-continuous");
  }

  @Test
  void theMembersOfAFamilyMayDifferInSize() throws IOException {
    JsonNode json = json("sum a : A. X^(B a)", "--size", "B a0=0");
    assertThat(json.get("initial")).hasToString("[0,1,2,5]");
    assertThat(json.at("/fromBottom/1/samples")).hasToString("[\"<a0, {}>\"]");
  }

  @Test
  void statesDefaultSizesAndDrawsTrees() {
    assertThat(Run.of("unroll", file, "List", "--depth", 2).out())
        .contains("Sizes: A = 2 (default)")
        .contains(
            """
              List_A_2 = nil \\/ cons (inh A) nil
                3 elements
                  nil
                  cons
                  ├─ head: a0
                  └─ tail: nil
            """);
  }

  @Test
  void aTypeMayHaveArguments() throws IOException {
    JsonNode json = Run.of("unroll", file, "List Bit", "--format", "json").json();
    assertThat(json.at("/fromBottom/2/samples"))
        .hasToString("[\"nil\",\"cons lo nil\",\"cons hi nil\"]");
  }

  @Test
  void theOutputNeverReplacesTheInput() throws IOException {
    String before = Files.readString(file);
    Run run = Run.of("unroll", file, "Bit", "--spec", "Two", "--output", file);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("names the input file");
    assertThat(file).hasContent(before);
  }

  @Test
  void namesStayTextInDot() throws IOException {
    Path target = folder.resolve("out/bits.dot");
    Run run = Run.of("unroll", file, "Bit", "--spec", "Two", "--format", "dot", "--output", target);
    assertThat(run.out()).isEmpty();
    assertThat(Files.readString(target))
        .startsWith("digraph approximants {")
        .contains("label=\"graph\"", "label=\"edge\"", "depth 3 from bottom\\n6 elements, 4 shown");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Bit;          --depth=1;     --spec: One, Two
          Lisp;         --depth=1;     Bit, List
          List Byte;    --depth=1;     Byte is not declared
          List Bit Bit; --depth=1;     takes 1 argument
          List;         --spec=Three;  no spec Three
          List;         --size=E=2;    it has A
          List;         --size=A=-1;   E=infinite
          List;         --depth=-1;    from 0 to 100
          List;         --functor=X;   either FILE and TYPE
          """)
  void explainsAWrongCall(String type, String option, String words) {
    Run run = Run.of("unroll", file, type, option);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }
}
