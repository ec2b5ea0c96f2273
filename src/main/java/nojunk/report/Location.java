package nojunk.report;

import com.google.common.io.Files;
import java.io.File;
import nojunk.check.InputError;
import nojunk.check.Statement;

/**
 * Where a problem is shown.
 *
 * @param line counted from 1; 0 for the whole file
 * @param column counted from 1, in code points; 0 if it is not known
 * @param length the code points to mark; 0 to mark all up to the end of the last line
 */
public record Location(String file, int line, int column, int lastLine, int length) {
  public static Location of(Statement statement) {
    int last = Math.max(statement.line(), statement.lastLine());
    return new Location(statement.file(), statement.line(), statement.column(), last, 0);
  }

  public static Location of(InputError error) {
    return new Location(error.file(), error.line(), error.column(), error.line(), error.length());
  }

  static Location whole(String file) {
    return new Location(file, 0, 0, 0, 0);
  }

  /** False in the prelude and the bundled library, which are in nobody's repository. */
  public boolean hasFile() {
    return !file.isEmpty() && !file.equals("<prelude>") && !file.startsWith("<library>/");
  }

  /** The file with forward slashes and no {@code ./}, relative to the working folder if in it. */
  String path() {
    String path = simple(file);
    String folder = simple(System.getProperty("user.dir"));
    String prefix = folder.endsWith("/") ? folder : folder + "/";
    return path.startsWith(prefix) ? path.substring(prefix.length()) : path;
  }

  /** As {@link #path}, but absolute where that leads out of the working folder by {@code ..}. */
  String pathWithoutParents() {
    String path = path();
    return path.startsWith("../") ? simple(System.getProperty("user.dir") + "/" + path) : path;
  }

  /** Not by {@code Path}, which rejects names that the locale cannot encode. */
  private static String simple(String path) {
    return Files.simplifyPath(path.replace(File.separatorChar, '/'));
  }

  /** As people write it: the file, then the line if there is one. */
  public String text() {
    return line == 0 ? file : file + ":" + line;
  }
}
