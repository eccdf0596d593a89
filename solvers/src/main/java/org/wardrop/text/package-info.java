/** Text files however they were saved, and output files that appear whole or not at all. */
@NullMarked
package org.wardrop.text;

import org.jspecify.annotations.NullMarked;
