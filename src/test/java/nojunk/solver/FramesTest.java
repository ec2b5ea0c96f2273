package nojunk.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

/** Messages among stray output. */
class FramesTest {
  private static String framed(String message) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Frames(InputStream.nullInputStream(), out).send(message.getBytes(ISO_8859_1));
    return out.toString(ISO_8859_1);
  }

  private static Frames reading(String bytes) {
    return new Frames(
        new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)), OutputStream.nullOutputStream());
  }

  @Test
  void outputBetweenMessagesIsSkipped() throws IOException {
    Frames frames = reading("unsat\n".repeat(999) + framed("a") + "(x" + framed("") + "last words");
    assertThat(frames.receive()).asString(ISO_8859_1).isEqualTo("a");
    assertThat(frames.receive()).isEmpty();
    assertThatIOException().isThrownBy(frames::receive);
    assertThat(frames.noise()).isEqualTo("last words");
  }

  @Test
  void aDamagedMessageIsNeverDelivered() throws IOException {
    String frame = framed("SAT ((p true))");
    for (int cut = 1; cut < frame.length(); cut++) {
      String head = frame.substring(0, cut);
      assertThatIOException().isThrownBy(reading(head)::receive);
      assertThatIOException().isThrownBy(reading(head + "UN" + frame.substring(cut))::receive);
    }
  }
}
