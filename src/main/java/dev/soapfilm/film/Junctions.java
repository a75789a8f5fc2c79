package dev.soapfilm.film;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * How the sheets of a mesh meet.
 *
 * @param tripleLines each as a chain of the mesh's vertices
 * @param sheetAt the sheet of each vertex, from 0; on a welded mesh, one of those that meet there
 * @param isBubbleWall whether a sheet has trapped air on a side
 */
public record Junctions(List<List<Integer>> tripleLines, IntUnaryOperator sheetAt, IntPredicate isBubbleWall) {}
