/*
 * The equation
 *
 * The film is a conformal image of a rectangle, corner to corner. If corner k has the angle θk π, and νk = (θk -
 * 1/2)(θk - 3/2), its two spinors solve
 *
 *     y'' = [ Σ νk ℘(z - corner k) + λ ] y,
 *
 * with ℘ the Weierstrass function of the doubled rectangle. At each corner the equation has the solutions G ~ z^(θ
 * - 1/2) and H ~ z^(3/2 - θ), with Wronskian 1, and the spinors there are y1 = σ G and y2 = H/σ. In the frame of a
 * wire (t along it, e into the film, f the way e turns),
 *
 *     X = P + L Re ∫ [ (y1² + y2²) t - i (y1² - y2²) e - 2i y1 y2 f ] dz.
 *
 * A Frobenius series covers each corner, and Taylor steps carry it along the rectangle's long side.
 *
 * The fit
 *
 * There are seven unknowns: the rectangle's aspect, λ, the scale L and the four σ. There are twenty conditions,
 * five for each side. The two corners of a wire describe the same film in frames that differ by a turn about the
 * wire through the dihedral angle δ, and a spinor turns through half the angle of its frame. So one corner's (σ G,
 * H/σ) is the next one's (σ' G', H'/σ') turned by δ/2. Taking Wronskians W at the side's middle, with each slope
 * measured from its own corner, gives the four entries of that turn:
 *
 *     W(G, H') = cos(δ/2) σ'/σ        W(G, G') = -sin(δ/2) / (σ σ')
 *     W(H, G') = cos(δ/2) σ/σ'        W(H, H') =  sin(δ/2) σ σ'
 *
 * The fifth condition is that L ∫ (σ² G² + H²/σ²) dx is the wire's length. Gauss–Newton solves them from a guess:
 *
 * - aspect: that of the long strip if it exceeds 4/π; otherwise the bilinear patch's, midway between two bounds on
 *   its electrical resistance
 * - λ: (e2 - e3) A² - (e1 - e2) B² - e2 Σ νk, with e1 ≥ e2 ≥ e3 the roots of ℘, and A π and B π the angles between
 *   the two long wires and between the two short ones
 * - σ and L: a linear fit to the logarithms of the conditions
 *
 * That λ is exact for a flat convex boundary, for the regular tetrahedron and in the limit of a long strip. Where
 * the guess is too far off, as on some needles, the fit follows a path of boundaries from the regular tetrahedron
 * instead.
 *
 * The σ could be eliminated, but the conditions would then involve logarithms of quantities that vanish as the
 * boundary flattens. With them kept, and each condition divided by the size of its terms, the fit stays well
 * conditioned.
 *
 * Angles and lengths are measured in axes along the longest wire, with compensated sums, so a needle's width keeps
 * all its digits. At a sharp corner the series divides the regular part of the potential by θ, so that part is
 * computed as terms that each vanish with θ.
 *
 * Long strips
 *
 * Let the rectangle have the width π/2 and the length X. Once e^(-2X) is below rounding, neither end feels the
 * other, and no fit is needed. Between the ends the spinors are e^(±Az), and the film is the helicoid through the
 * two long wires, whose lines are D apart. At an end with the angles θ and θ',
 *
 *     y'' = [ ν / sinh² z - ν' / cosh² z + A² ] y,
 *
 * which hypergeometric functions solve. The directions of the end's three wires form a spherical triangle with the
 * sides θ, 1 - θ' and A. With s0 half their sum, s1 = s0 - A, s2 = s0 - (1 - θ') and s3 = s0 - θ, each corner has
 *
 *     tan² φ = sin πs1 sin πs3 / (sin πs0 sin πs2)
 *     x      = ln 2 + ln[ tan φ Γ(1 - A) Γ(1 + s3) Γ(1 - s1) / (Γ(1 + A) Γ(1 - s2) Γ(1 - s0)) ] / 2A
 *     κ      = (ψ(1 + A) + ψ(1 - A))/2 - ln 2 - [ sin² φ (Ψ(s1) + Ψ(-s3)) + cos² φ (Ψ(s0) + Ψ(s2)) ] / 4
 *     M-     = sin 2φ [ ψ(1 + s3) + ψ(1 - s1) - ψ(s0) - ψ(s2) ] / 4π
 *     M+     = sin 2φ [ ψ(1 - s2) + ψ(1 - s0) - ψ(s1) - ψ(-s3) ] / 4π
 *
 * where ψ is the digamma function and Ψ(s) = ψ(s) + ψ(1 - s). Here 2φ turns the corner's frame into the
 * helicoid's, and x is the distance in z to the helicoid's axis, so X is the sum of the two ends' x. The other
 * three are the integrals of the spinors' products, less the helicoid's own part. They follow from ∫ y_A y_B dz =
 * W(y_A, y_B) / (B² - A²) as B tends to ±A. They give the pulls on the long wires, the balance of forces gives
 * those on the short ones, and so
 *
 *     area = D² [ (2X + Σ κ) / 2π + ½ sin πA Σ (M- M-' - M+ M+') ],
 *
 * with the first sum over the four corners and the second over the two ends. The estimate is e^(-2X) plus
 * rounding, times the size of these terms.
 *
 * Results
 *
 * - pull on a wire: L ∫ [ (y1² - y2²) e + 2 y1 y2 f ] dx; the four sum to zero
 * - area: -½ Σ Pk · pull k
 * - Gaussian curvature: -4 / (L² (|y1|² + |y2|²)⁴)
 * - error estimate: the misfit that is left, times the area's sensitivity to it, plus the pulls' imbalance and
 *   rounding
 *
 * To give the point at a chosen (u, v), the surface inverts the conformal map by Newton's method. On the wires,
 * and where Newton's method fails, it uses bracketed searches, which cannot fail because u and v rise across the
 * rectangle. At a corner, where the curvature may be unbounded, it reports the normal and curvature of a point
 * 1e-6 inside.
 */

/** The film in closed form: the Weierstrass solution for any skew quadrilateral, and Schwarz's surface. */
@NullMarked
package dev.soapfilm.solve.exact;

import org.jspecify.annotations.NullMarked;
