/** Who drives where: the route flows of maximum entropy, and the outputs that follow from them. */
@NullMarked
package org.wardrop.routes;

import org.jspecify.annotations.NullMarked;
