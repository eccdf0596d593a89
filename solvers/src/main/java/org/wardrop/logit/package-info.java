/** The logit model: the routes that it allows, its loading, its judge, its outputs and its gradients. */
@NullMarked
package org.wardrop.logit;

import org.jspecify.annotations.NullMarked;
