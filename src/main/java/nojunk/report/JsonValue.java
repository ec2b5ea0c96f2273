package nojunk.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A value read from JSON, which throws {@link MalformedReport} when it is not of the kind asked.
 * Jackson's own trees need its data binding, which is slow to load.
 *
 * @param name of the field that holds it
 */
record JsonValue(String name, Object value) {
  static JsonValue parse(byte[] bytes) {
    try (JsonParser parser = new JsonFactory().createParser(bytes)) {
      if (parser.nextToken() == null) {
        throw new MalformedReport("it is empty");
      }
      JsonValue whole = new JsonValue("the report", read(parser));
      if (parser.nextToken() != null) {
        throw new MalformedReport("it goes on after its end");
      }
      return whole;
    } catch (JsonProcessingException e) {
      throw new MalformedReport("it is not JSON, or is cut short", e);
    } catch (IOException e) {
      throw new MalformedReport("it is not text", e);
    }
  }

  private static Object read(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(field, read(parser));
      }
      return fields;
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    return switch (parser.currentToken()) {
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT -> parser.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> parser.currentToken();
    };
  }

  Optional<JsonValue> optional(String field) {
    return Optional.ofNullable(fields().get(field)).map(found -> new JsonValue(field, found));
  }

  JsonValue get(String field) {
    return optional(field).orElseThrow(() -> new MalformedReport("'" + field + "' is missing"));
  }

  String text() {
    return as(String.class, "a string");
  }

  int number() {
    return as(Integer.class, "a whole number");
  }

  boolean flag() {
    return as(Boolean.class, "true or false");
  }

  <T> ImmutableList<T> list(Function<JsonValue, T> item) {
    if (!(value instanceof List<?> items)) {
      throw isNot("a list");
    }
    return items.stream()
        .map(each -> item.apply(new JsonValue(name, each)))
        .collect(ImmutableList.toImmutableList());
  }

  ImmutableMap<String, String> texts() {
    return fields().keySet().stream()
        .map(String::valueOf)
        .collect(ImmutableMap.toImmutableMap(field -> field, field -> get(field).text()));
  }

  MalformedReport isNot(String wanted) {
    return new MalformedReport("'" + name + "' is not " + wanted);
  }

  private Map<?, ?> fields() {
    if (!(value instanceof Map<?, ?> fields)) {
      throw isNot("an object");
    }
    return fields;
  }

  private <T> T as(Class<T> type, String wanted) {
    if (!type.isInstance(value)) {
      throw isNot(wanted);
    }
    return type.cast(value);
  }
}
