package nojunk.cli;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.types.container.UnsuitableType;
import nojunk.types.unroll.Count;
import nojunk.types.unroll.Unroller;
import nojunk.types.unroll.Unrolling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "unroll",
    description = "Show the approximants of a type from bottom and from top.",
    footer = {
      "",
      "Examples:",
      "  nojunk unroll examples/colists.mlt List --spec FiniteLists --size E=3",
      "  nojunk unroll --functor '1 + X * X' --format dot | dot -Tsvg > trees.svg"
    })
final class UnrollCommand extends Subcommand {
  private static final int MAX_DEPTH = 100;

  enum Format {
    TEXT,
    JSON,
    DOT
  }

  @Parameters(index = "0", arity = "0..1", paramLabel = "FILE", description = "A .mlt file.")
  private @Nullable Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TYPE",
      description = "A type or functor of the file, such as List or 'List Bit'.")
  private @Nullable String type;

  @Option(
      names = "--functor",
      paramLabel = "EXPR",
      description = "A functor's body in the variable X, in place of FILE and TYPE.")
  private @Nullable String functor;

  @Option(names = "--spec", paramLabel = "NAME", description = "The spec that has the type.")
  private @Nullable String spec;

  @Option(
      names = "--depth",
      paramLabel = "K",
      description = "The last approximant (default: ${DEFAULT-VALUE}).")
  private int depth = 3;

  @Option(
      names = "--size",
      paramLabel = "SORT=N",
      description = "An abstract sort's size: a number, or infinite (default: 2). Repeatable.")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "The most elements to show of each approximant (default: ${DEFAULT-VALUE}).")
  private int samples = 4;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or dot.")
  private Format format = Format.TEXT;

  @Option(names = "--output", paramLabel = "FILE", description = "Write there.")
  private @Nullable Path output;

  @Override
  int run(Streams streams) {
    try {
      Unrolling unrolling = unroll();
      String text =
          switch (format) {
            case TEXT -> UnrollText.of(unrolling);
            case JSON -> UnrollJson.of(unrolling);
            case DOT -> UnrollDot.of(unrolling);
          };
      return streams.deliver(text, file, output);
    } catch (Unreadable e) {
      return streams.refuse(e);
    } catch (UnsuitableType e) {
      return streams.refuse(String.valueOf(e.getMessage()));
    }
  }

  private Unrolling unroll() throws Unreadable {
    if (depth < 0 || depth > MAX_DEPTH) {
      throw new WrongCall("--depth must be from 0 to " + MAX_DEPTH);
    } else if (samples < 0 || samples > Unroller.MAX_SAMPLES) {
      throw new WrongCall("--samples must be from 0 to " + Unroller.MAX_SAMPLES);
    }
    Unroller.Request request = new Unroller.Request(depth, samples, givenSizes());
    if (functor != null && file == null && spec == null) {
      return Unroller.ofFunctor(TypeInputs.VARIABLE, TypeInputs.functor(functor), request);
    } else if (functor == null && file != null && type != null) {
      TypeInputs.Declared declared = TypeInputs.declared(file, type, Optional.ofNullable(spec));
      return Unroller.ofType(declared.scope(), declared.name(), request);
    }
    throw new WrongCall("give either FILE and TYPE, or --functor EXPR");
  }

  private ImmutableMap<String, Count> givenSizes() {
    Map<String, Count> given = new LinkedHashMap<>();
    for (String argument : sizes) {
      int sign = argument.indexOf('=');
      String sort =
          CharMatcher.whitespace()
              .trimAndCollapseFrom(argument.substring(0, Math.max(0, sign)), ' ');
      String size = argument.substring(sign + 1).strip();
      if (sort.isEmpty() || !size.matches("[0-9]+|infinite")) {
        throw new WrongCall("--size takes the form E=2 or E=infinite, not '" + argument + "'");
      }
      Count count =
          size.equals("infinite") ? Count.Beyond.INFINITE : Count.of(new BigInteger(size));
      if (given.put(sort, count) != null) {
        throw new WrongCall("--size is given twice for " + sort);
      }
    }
    return ImmutableMap.copyOf(given);
  }
}
