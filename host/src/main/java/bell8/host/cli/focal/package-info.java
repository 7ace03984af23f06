/** The sessions of {@code bell8 focal}: a console, an engine, and the prompt between them. */
@NullMarked
package bell8.host.cli.focal;

import org.jspecify.annotations.NullMarked;
