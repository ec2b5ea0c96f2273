package nojunk.syntax;

/** Something in a text that an error can point at. */
public interface Place {
  ReadError error(String message);
}
