//! Outlines as polygons: for drawings, and for the properties that have no handy closed form.

use super::sizes::{AngleSizes, FlangedSizes};
use crate::calc::figure::Point;

/// Chords in a fillet: for properties, which are then within 0.005%, and for a drawing.
pub const FINE: usize = 32;
pub const COARSE: usize = 6;

/// Corners in anticlockwise order, each with the radius that rounds it.
pub struct Outline(pub Vec<(Point, f64)>);

impl Outline {
    /// The lower flange's edge on the +x side, from its tip to the web.
    fn flange(sizes: &FlangedSizes, tip: f64, face: f64, thickness: f64) -> [(Point, f64); 3] {
        let at = |reach: f64| thickness + sizes.thickness_at(reach) - sizes.top.thickness;
        let toe = sizes.taper.map_or(0.0, |taper| taper.toe_radius);
        [([tip, 0.0], 0.0), ([tip, at(0.0)], toe), ([face, at(tip - face)], sizes.radius)]
    }

    /// The +x side, from the bottom up. `share` is the part of each width that lies on it.
    fn side(sizes: &FlangedSizes, share: f64) -> Vec<(Point, f64)> {
        let [bottom, top] = [sizes.bottom, sizes.top]
            .map(|flange| Outline::flange(sizes, share * flange.width, share * sizes.web, flange.thickness));
        bottom.into_iter().chain(top.into_iter().rev().map(|([x, y], radius)| ([x, sizes.depth - y], radius))).collect()
    }

    fn mirrored(side: Vec<(Point, f64)>) -> Outline {
        Outline(side.iter().copied().chain(side.iter().rev().map(|([x, y], radius)| ([-x, *y], *radius))).collect())
    }

    /// With its origin at the middle of the bottom, as for a tee.
    pub fn i_section(sizes: &FlangedSizes) -> Outline {
        Outline::mirrored(Outline::side(sizes, 0.5))
    }

    pub fn tee(sizes: &FlangedSizes) -> Outline {
        Outline::mirrored(
            [([sizes.web / 2.0, 0.0], 0.0)].into_iter().chain(Outline::side(sizes, 0.5).split_off(3)).collect(),
        )
    }

    /// With its origin at the bottom left, as for an angle.
    pub fn channel(sizes: &FlangedSizes) -> Outline {
        Outline(Outline::side(sizes, 1.0).into_iter().chain([([0.0, sizes.depth], 0.0), ([0.0, 0.0], 0.0)]).collect())
    }

    pub fn angle(&AngleSizes { long, short, thickness: t, radius, toe_radius }: &AngleSizes) -> Outline {
        let toe = toe_radius.min(t);
        let corners = [[0.0, 0.0], [short, 0.0], [short, t], [t, t], [t, long], [0.0, long]];
        Outline(corners.into_iter().zip([0.0, 0.0, toe, radius, toe, 0.0]).collect())
    }

    /// About the origin.
    pub fn rectangle(width: f64, depth: f64, radius: f64) -> Outline {
        let corners = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]];
        Outline(corners.map(|[x, y]| ([x * width, y * depth], radius)).into())
    }

    pub fn polygon(&self, chords: usize) -> Polygon {
        let (count, mut points) = (self.0.len(), Vec::new());
        for (at, &([x, y], radius)) in self.0.iter().enumerate() {
            if radius == 0.0 {
                points.push([x, y]);
                continue;
            }
            let (before, after) = (self.0[(at + count - 1) % count].0, self.0[(at + 1) % count].0);
            let heading = (y - before[1]).atan2(x - before[0]);
            let change = (after[1] - y).atan2(after[0] - x) - heading;
            let turn = change.sin().atan2(change.cos());
            let (setback, arm) = (radius * (turn / 2.0).tan().abs(), radius * turn.signum());
            let (sine, cosine) = heading.sin_cos();
            let centre = [x - setback * cosine - arm * sine, y - setback * sine + arm * cosine];
            points.extend((0..=chords).map(|step| {
                let (sine, cosine) = (heading + turn * step as f64 / chords as f64).sin_cos();
                [centre[0] + arm * sine, centre[1] - arm * cosine]
            }));
        }
        Polygon(points)
    }
}

pub struct Polygon(pub Vec<Point>);

impl Polygon {
    /// ∫ (s − `level`)ⁿ dA over the part beyond `level`, where s is the coordinate `axis` and n is at most 2.
    fn beyond(&self, axis: usize, level: f64, power: i32) -> f64 {
        let edges = self.0.iter().zip(self.0.iter().cycle().skip(1));
        let share = |(from, to): (&Point, &Point)| {
            let (a, b) = (from[axis] - level, to[axis] - level);
            let (start, end) = (a.max(0.0), b.max(0.0));
            let wet = if a == b { 1.0 } else { (end - start) / (b - a) };
            // Simpson's rule is exact for this cubic.
            let primitive = |s: f64| s.powi(power + 1) / f64::from(power + 1);
            let mean = (primitive(start) + 4.0 * primitive((start + end) / 2.0) + primitive(end)) / 6.0;
            mean * wet * (to[1 - axis] - from[1 - axis])
        };
        edges.map(share).sum::<f64>().abs()
    }

    fn extent(&self, axis: usize) -> [f64; 2] {
        self.0.iter().fold([f64::MAX, f64::MIN], |[low, high], point| [low.min(point[axis]), high.max(point[axis])])
    }

    pub fn area(&self) -> f64 {
        self.beyond(0, self.extent(0)[0], 0)
    }

    pub fn centroid(&self, axis: usize) -> f64 {
        let [low, _] = self.extent(axis);
        low + self.beyond(axis, low, 1) / self.area()
    }

    /// ∫ s² dA from the centroid, where s is the coordinate `axis`.
    pub fn inertia(&self, axis: usize) -> f64 {
        let [low, _] = self.extent(axis);
        self.beyond(axis, low, 2) - self.area() * (self.centroid(axis) - low).powi(2)
    }

    /// The coordinate that halves the area.
    pub fn plastic_axis(&self, axis: usize) -> f64 {
        let ([mut low, mut high], half) = (self.extent(axis), self.area() / 2.0);
        for _ in 0..40 {
            let middle = (low + high) / 2.0;
            if self.beyond(axis, middle, 0) > half { low = middle } else { high = middle }
        }
        (low + high) / 2.0
    }

    pub fn plastic_modulus(&self, axis: usize) -> f64 {
        let level = self.plastic_axis(axis);
        2.0 * self.beyond(axis, level, 1) - self.area() * (self.centroid(axis) - level)
    }

    /// ∫ v (u² + v²) dA, with u and v measured from the centroid and u at `angle` to x.
    pub fn skewness(&self, angle: f64) -> f64 {
        let ((sine, cosine), xc, yc) = (angle.sin_cos(), self.centroid(0), self.centroid(1));
        let turned = |[x, y]: &Point| [(x - xc) * cosine + (y - yc) * sine, (y - yc) * cosine - (x - xc) * sine];
        let edges = self.0.iter().map(turned).zip(self.0.iter().cycle().skip(1).map(turned));
        let share = |(a, b): (Point, Point)| {
            let at = |part: f64| [a[0] + part * (b[0] - a[0]), a[1] + part * (b[1] - a[1])];
            let cubic = |[u, v]: Point| v * (u * u + v * v);
            // Over the triangle that an edge makes with the origin, a cubic form integrates to 2/5 of its mean there.
            (a[0] * b[1] - a[1] * b[0]) / 5.0 * (cubic(a) + 4.0 * cubic(at(0.5)) + cubic(b)) / 6.0
        };
        edges.map(share).sum()
    }
}
