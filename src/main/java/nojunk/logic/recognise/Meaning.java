package nojunk.logic.recognise;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.recognise.Destructors.Destructor;
import nojunk.logic.recognise.Labellings.Arrow;
import nojunk.logic.recognise.Labellings.Labelling;
import nojunk.logic.recognise.Tables.Table;

/** One way to read a symbol as a function. Its sorts are terms over its parameters. */
sealed interface Meaning {
  /** Stands for the application of a function-valued field to a position. */
  Symbol APPLICATION = new Symbol(Declared.APPLICATION);

  ImmutableList<ElementVar> parameters();

  ImmutableList<Pattern> domain();

  Pattern range();

  /** By a typing, which may be that of a constructor. */
  record Typed(Typing typing, boolean constructor) implements Meaning {
    @Override
    public ImmutableList<ElementVar> parameters() {
      return typing.law().parameters();
    }

    @Override
    public ImmutableList<Pattern> domain() {
      return typing.domain();
    }

    @Override
    public Pattern range() {
      return typing.range();
    }
  }

  /** By a destructor's equations. */
  record Reading(Destructor destructor, Pattern range) implements Meaning {
    @Override
    public ImmutableList<ElementVar> parameters() {
      return ImmutableList.copyOf(Terms.variables(destructor.family().sort()));
    }

    @Override
    public ImmutableList<Pattern> domain() {
      return ImmutableList.of(destructor.family().sort());
    }
  }

  /** As applying a member of an arrow. */
  record Labelled(Arrow arrow) implements Meaning {
    @Override
    public ImmutableList<ElementVar> parameters() {
      return ImmutableSet.copyOf(Terms.variables(arrow.term())).asList();
    }

    @Override
    public ImmutableList<Pattern> domain() {
      return ImmutableList.of(arrow.term(), arrow.positions());
    }

    @Override
    public Pattern range() {
      return arrow.labels();
    }
  }

  /** As applying a table, whose positions have their notations folded. */
  record Tabled(Table table, List<Pattern> positions, ElementVar at, ElementVar range)
      implements Meaning {
    @Override
    public ImmutableList<ElementVar> parameters() {
      return ImmutableList.of(at, range);
    }

    @Override
    public ImmutableList<Pattern> domain() {
      return ImmutableList.of(table.sort(range), at);
    }
  }

  /** Each symbol's meanings. A typing that a destructor's equations imply adds none. */
  static ListMultimap<Symbol, Meaning> of(Shapes shapes) {
    ListMultimap<Symbol, Meaning> meanings = LinkedListMultimap.create();
    for (Destructor destructor : shapes.destructors().all()) {
      destructor
          .range()
          .ifPresent(range -> meanings.put(destructor.symbol(), new Reading(destructor, range)));
    }
    Set<Law> constructors = new HashSet<>();
    for (Families.Checked it : shapes.families().all()) {
      it.family().cases().values().forEach(constructor -> constructors.add(constructor.typing()));
    }
    for (Typing typing : shapes.typings().all()) {
      if (!shapes.destructors().imply(typing)) {
        meanings.put(typing.symbol(), new Typed(typing, constructors.contains(typing.law())));
      }
    }
    ElementVar labels = new ElementVar("[labels]");
    for (Labelling it : shapes.labellings().all()) {
      meanings.put(APPLICATION, new Labelled(new Arrow(it, it.positions(), labels)));
    }
    for (Table it : shapes.tables().all()) {
      List<Pattern> positions = it.positions().stream().map(shapes.notations()::fold).toList();
      meanings.put(APPLICATION, new Tabled(it, positions, new ElementVar("[positions]"), labels));
    }
    return meanings;
  }
}
