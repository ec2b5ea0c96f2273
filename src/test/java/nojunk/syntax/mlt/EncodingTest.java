package nojunk.syntax.mlt;

import static nojunk.syntax.mlt.Specs.onlyError;
import static nojunk.syntax.mlt.Specs.theory;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import nojunk.syntax.ReadError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static final String TEXT =
      "spec T // so\n  symbols é, 𝔹\n  axiom [Ünï code] μX. é 𝔹 X\nendspec\n";

  @TempDir Path folder;

  private MltReader.Result read(byte[] bytes) throws IOException {
    return MltReader.read(Files.write(folder.resolve("t.mlt"), bytes));
  }

  private void assertReadsAsPlain(String text, Charset charset) throws IOException {
    assertThat(theory(read(text.getBytes(charset))))
        .isEqualTo(theory(read(TEXT.getBytes(StandardCharsets.UTF_8))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String charset) throws IOException {
    assertReadsAsPlain(Character.toString(0xFEFF) + TEXT, Charset.forName(charset));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void recognisesUtf16WithoutAMark(String charset) throws IOException {
    assertReadsAsPlain(TEXT, Charset.forName(charset));
  }

  @Test
  void ignoresWhatEditorsChange() throws IOException {
    for (String text :
        List.of(
            TEXT.replace("\n", "\r\n"),
            TEXT.replace("\n", "\r"),
            TEXT.replace("\n", Character.toString(0x2028)),
            TEXT.replace(" ", "\t"),
            TEXT.replace(" ", Character.toString(0xA0)),
            TEXT.replace("sym", "sym" + Character.toString(0x200B)),
            Normalizer.normalize(TEXT, Normalizer.Form.NFD))) {
      assertReadsAsPlain(text, StandardCharsets.UTF_8);
    }
  }

  @Test
  void refusesALegacyCodePageAtItsFirstByte() throws IOException {
    ReadError error = onlyError(read(TEXT.getBytes(StandardCharsets.ISO_8859_1)));
    assertThat(error.message()).contains("0xE9", "save it as UTF-8");
    assertThat(List.of(error.line(), error.column())).containsExactly(2, 11);
  }

  @Test
  void refusesBinaryData() throws IOException {
    assertThat(onlyError(read(new byte[] {'P', 'K', 3, 4, 0, 0})).message()).contains("binary");
    assertThat(onlyError(read(new byte[] {-119, 'P', 'N', 0})).message()).contains("binary");
  }

  @Test
  void refusesAHugeFile() throws IOException {
    assertThat(onlyError(read(new byte[9 << 20])).message()).contains("larger than 8 MB");
  }
}
