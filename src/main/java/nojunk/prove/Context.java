package nojunk.prove;

import com.google.common.collect.ImmutableList;
import java.util.concurrent.atomic.AtomicInteger;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;

/**
 * What all parts of one search share.
 *
 * @param serial numbers the variables that case splits make
 */
record Context(
    Task task, Calls calls, Precedence precedence, Library library, Tests tests, Effort effort, AtomicInteger serial) {
  static Context of(Task task, Calls calls, Tests tests, Effort effort) {
    Precedence precedence = new Precedence(task, calls);
    return new Context(task, calls, precedence, new Library(task, precedence), tests, effort, new AtomicInteger());
  }

  ImmutableList<Constructor> constructors(Sort sort) {
    return task.signature().constructors(sort);
  }
}
