/** What {@code init} writes: a commented study of a case, with the farms, load and span that the user's files suggest. */
package io.windlass.starter;
