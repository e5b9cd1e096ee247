/** Shares the room that an answer leaves among the requirements that a round pooled or left out. */
package io.windlass.solver.structured.pools;
