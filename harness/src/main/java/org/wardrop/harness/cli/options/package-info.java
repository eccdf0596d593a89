/** What several commands share: options, exit codes and the summary. */
@NullMarked
package org.wardrop.harness.cli.options;

import org.jspecify.annotations.NullMarked;
