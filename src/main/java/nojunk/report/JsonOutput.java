package nojunk.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object. Characters that could steer a terminal are escaped. */
public record JsonOutput(JsonGenerator json) {
  static final int FORMAT_VERSION = 1;

  /** Writes the fields of an object. */
  @FunctionalInterface
  public interface Fields<T> {
    void write(T value) throws IOException;
  }

  /** An object that starts with the version of nojunk's formats. */
  public static String versioned(Fields<JsonGenerator> fields) {
    return of(
        out -> {
          out.json.writeNumberField("formatVersion", FORMAT_VERSION);
          fields.write(out.json);
        });
  }

  static String of(Fields<JsonOutput> fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.setCharacterEscapes(new Escapes());
      json.writeStartObject();
      fields.write(new JsonOutput(json));
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  void string(String name, String value) throws IOException {
    json.writeStringField(name, value);
  }

  void number(String name, int value) throws IOException {
    json.writeNumberField(name, value);
  }

  void flag(String name, boolean value) throws IOException {
    json.writeBooleanField(name, value);
  }

  <T> void object(String name, T value, Fields<T> fields) throws IOException {
    json.writeObjectFieldStart(name);
    fields.write(value);
    json.writeEndObject();
  }

  <T> void objects(String name, Collection<T> values, Fields<T> fields) throws IOException {
    array(
        name,
        values,
        value -> {
          json.writeStartObject();
          fields.write(value);
          json.writeEndObject();
        });
  }

  void texts(String name, Map<String, String> values) throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> value : values.entrySet()) {
      string(value.getKey(), value.getValue());
    }
    json.writeEndObject();
  }

  void strings(String name, Collection<String> values) throws IOException {
    array(name, values, json::writeString);
  }

  void numbers(String name, Collection<Integer> values) throws IOException {
    array(name, values, value -> json.writeNumber(value.intValue()));
  }

  private <T> void array(String name, Collection<T> values, Fields<T> item) throws IOException {
    json.writeArrayFieldStart(name);
    for (T value : values) {
      item.write(value);
    }
    json.writeEndArray();
  }

  private static final class Escapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[0x7F] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int unit) {
      String plain = String.valueOf((char) unit);
      // A surrogate is seen here without its other half.
      return Character.isSurrogate((char) unit) || Words.printable(plain).equals(plain)
          ? null
          : new SerializedString(String.format(Locale.ROOT, "\\u%04X", unit));
    }
  }
}
