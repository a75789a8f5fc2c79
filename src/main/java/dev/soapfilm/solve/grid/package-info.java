/*
 * Newton steps
 *
 * F, g, h and w are as in docs/method.md. The Jacobian J of F, applied to a change s of h, is
 *
 *     J s = g22 s_uu - 2 g12 s_uv + g11 s_vv + 2 (p h_vv - q h_uv) s_u + 2 (q h_uu - p h_uv) s_v,
 *
 * with p = X_u · w and q = X_v · w. It is never formed; a product with it is five small matrix products. C is the
 * nine-point matrix: the same expression with three-point differences. It is factorised as a block tridiagonal
 * matrix.
 *
 * The residual is the root mean square of C⁻¹ F, a height in units of w. A Newton step solves C⁻¹ J s = C⁻¹ F by
 * GMRES, to a share of the residual that falls with it; a closing Richardson step, which needs no product, saves
 * about one product each time. Then h becomes h - λ s for the first λ of 1, 1/2, …, 1/64 that lowers the residual
 * by the share λ/10. A solve has converged when the residual is below 1e-11. For N under 20 the limit is 10^-(1.25
 * + N/2), with N taken as at least 6, which is well below such a grid's own error.
 *
 * From N = 24 on, the two Newton methods first solve roughly at N/2, and those steps are reported too. If Newton's
 * method stalls, it starts again from the regular tetrahedron and stretches that into the boundary a little at a
 * time. If that fails too, or the boundary is a needle, newton turns to the descent below.
 *
 * Needles
 *
 * On a nearly collinear boundary the metric is nearly singular and h has kinks, so F = 0 at the grid points can
 * have many solutions or none. The area is convex in h, so it has one minimum among the polynomials of the same
 * grid. With m = X_u × X_v, newton then minimises
 *
 *     Σ w_i w_j √(|m|² + floor²)
 *
 * over 2N + 2 Gauss points a side. The floor is the size of m divided by 2N², and rounds off kinks that the grid
 * could not follow anyway. The area that is reported has no floor.
 *
 * The unit normal z is kept as an unknown of its own, which makes the Hessian in m equal to (1 - (z mᵀ + m zᵀ) /
 * 2|m|) / |m| and keeps the steps long. Each step is found by conjugate gradients, with the same form on bilinear
 * cells as preconditioner B. The residual of these steps is √(gᵀ B⁻¹ g / area), with g the gradient, and its limit
 * is 1e-5. The descent can take a second at N = 32, and far longer at large N.
 *
 * The unaided error estimate
 *
 * A divergence-free vector field no longer than 1 has the same flux through every surface on the boundary, and
 * that flux cannot exceed any of their areas. For the film's own normal, carried along w, the flux equals the
 * least area.
 *
 * Split m into m' across w, which is linear in the slopes of h, and m3 along w, which is constant. Take a field
 * that does not change along w, whose part across w is p and whose part along it is ±√(1 - |p|²). It has no
 * divergence if p has none, and then
 *
 *     area - least area  ≤  ∫∫ ( |m| - p · m' - |m3| √(1 - |p|²) ) du dv.
 *
 * The integrand is never negative, and is quadratic in the difference between p and m'/|m|. So p is taken as the
 * curl of a polynomial, fitted to m'/|m| by least squares with the weights of that quadratic. Where the fit makes
 * |p| too long, the last term is replaced by its worst value over the slopes that a film can have, which lie in
 * [-1, 1].
 *
 * The estimate is
 *
 *     4 (1 + max(0, ln(seen / shortest wire))) (gap + quadrature error + rounding).
 *
 * The 4 covers what the gap loses by being integrated on the points that it was fitted to. *Seen* is the
 * boundary's diameter over the square of the rule's size. Beside a shorter wire than that, each factor of scale
 * holds about the same error, hence the logarithm. The result is an estimate and not a proof, and at a very narrow
 * neck it can be too large by orders of magnitude.
 */

/** The quadrilateral's three iterations on a grid, and their error estimate. */
@NullMarked
package dev.soapfilm.solve.grid;

import org.jspecify.annotations.NullMarked;
