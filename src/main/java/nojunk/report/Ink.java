package nojunk.report;

/** The colours of the text report. */
enum Ink {
  GOOD("32"),
  BAD("1;31"),
  DOUBT("33"),
  STRONG("1"),
  FAINT("2");

  private final String code;

  Ink(String code) {
    this.code = code;
  }

  String paint(String text) {
    return "\u001b[" + code + "m" + text + "\u001b[0m";
  }
}
