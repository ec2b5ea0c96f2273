/**
 * Internal. First-order theories of free types and recursive functions, with SMT-LIB's meaning:
 * sorts are disjoint and not empty, and functions are total.
 */
@NullMarked
package nojunk.logic.data;

import org.jspecify.annotations.NullMarked;
