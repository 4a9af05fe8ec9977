package elementary

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/kernel/tables"
)

const (
	rightAngleHigh = 0x1.921fb54442d18p0
	rightAngleLow  = math.Pi/2 - rightAngleHigh
)

// turned returns some right angles, 0, 1 or 2, plus factor * angle. The factor is a power of two, or its negation.
func turned(rightAngles, factor float64, angle pair) float64 {
	y := sum(float64(rightAngles*rightAngleHigh), float64(factor*angle.high))
	return y.high + (y.low + mulAdd(factor, angle.low, float64(rightAngles*rightAngleLow)))
}

// The table of arctangents reaches from 1/steep to steep.
const steep = 64

// nearestTangent returns the number of six bits that is nearest to x, and its arctangent.
func nearestTangent(x float64) (float64, pair) {
	index := (math.Float64bits(x) + 1<<46) >> 47
	row := &tables.Arctangents[index-math.Float64bits(1.0/steep)>>47]
	return math.Float64frombits(index << 47), pair{row.High, row.Low}
}

// addArctangent returns angle + arctan t, for a t within 1/steep of zero.
func addArctangent(angle pair, t float64) pair {
	z := float64(t * t)
	series := mulAdd(float64(z*z), mulAdd(z, 1.0/9, -1.0/7), mulAdd(z, 1.0/5, -1.0/3))
	return pair{angle.high, t + mulAdd(float64(t*z), series, angle.low)}
}

// Arctan returns the angle from -pi/2 to pi/2 whose tangent is x.
//
//kernel:program arctan
func Arctan(x float64) float64 {
	var angle pair
	t := math.Abs(x)
	if t >= steep {
		angle, t = pair{rightAngleHigh, rightAngleLow}, -1/t
	} else if t >= 1.0/steep {
		var c float64
		c, angle = nearestTangent(t)
		t = (t - c) / mulAdd(t, c, 1)
	}
	return withSignOf(addArctangent(angle, t).rounded(), x)
}

// lessProduct returns y - c*x with one rounding, where c has at most 26 bits and y is near the product.
func lessProduct(y, c, x float64) float64 {
	lead := leading(x)
	return y - float64(c*lead) - float64(c*(x-lead))
}

//kernel:program arctan2
func commonArctan2(y, x float64) (result float64, ok bool) {
	rise, run := math.Abs(y), math.Abs(x)
	if size := rise + run; !(0x1p-400 < size && size < 0x1p400) {
		return 0, false
	}
	var angle pair
	t := rise / run
	switch {
	case t >= steep:
		angle, t = pair{rightAngleHigh, rightAngleLow}, -run/rise
	case t >= 1.0/steep:
		var c float64
		c, angle = nearestTangent(t)
		t = lessProduct(rise, c, run) / mulAdd(c, rise, run)
	case t > 0x1p-40: // Below that the quotient itself is the answer.
		c := leading(t)
		angle.low = lessProduct(rise, c, run)/run - (t - c)
	}
	if angle = addArctangent(angle, t); x < 0 {
		result = turned(2, -1, angle)
	} else {
		result = angle.rounded()
	}
	// A y of minus zero counts as positive.
	return math.Float64frombits(math.Float64bits(result) | math.Float64bits(y)&-math.Float64bits(rise)&signBit), true
}

// Arctan2 returns the angle, above -pi and up to pi, of the point (x, y), which is not the origin.
func Arctan2(y, x float64) float64 {
	if angle, ok := commonArctan2(y, x); ok {
		return angle
	}
	switch size := math.Abs(y) + math.Abs(x); {
	case !(size > 0):
		return math.NaN()
	case y < 0:
		return -Arctan2(-y, x)
	case x > 0 && y/x < 0x1p-100:
		return y / x
	case size < 1:
		return Arctan2(float64(y*0x1p700), float64(x*0x1p700))
	case math.IsInf(y, 0) || math.IsInf(x, 0):
		return Arctan2(direction(y), direction(x))
	}
	return Arctan2(float64(y*0x1p-700), float64(x*0x1p-700))
}

// direction returns what x is beside an infinity.
func direction(x float64) float64 {
	if math.IsInf(x, 0) {
		return withSignOf(1, x)
	}
	return 0
}

// smallArcsine returns the arcsine of an x from 0 to a half.
func smallArcsine(x pair) pair {
	whole, j := nearestWhole(float64(x.high * 128))
	row := &tables.Arcsines[j%128]
	offset := x.high - float64(whole*(1.0/128))
	d := offset + x.low
	z, a := float64(d*d), &row.Taylor
	series := mulAdd(z, mulAdd(z, mulAdd(z, a[6], mulAdd(d, a[5], a[4])), mulAdd(d, a[3], a[2])), mulAdd(d, a[1], a[0]))
	y := sum(row.High, offset)
	return pair{y.high, mulAdd(d, series, y.low+row.Low+x.low)}
}

// reduceArcsine returns the arcsine of an x from 0 to a half, and half the arccosine of one from there to 1.
func reduceArcsine(x float64) pair {
	sine := pair{x, 0}
	if x > 0.5 {
		square := float64((1 - x) * 0.5)
		root := math.Sqrt(square)
		lead := leading(root)
		sine = pair{lead, (square - float64(lead*lead)) / (root + lead + 0x1p-200)} // the last term counts only if x is 1
	}
	return smallArcsine(sine)
}

//kernel:program arcsin
func commonArcsin(x float64) (y float64, ok bool) {
	a := math.Abs(x)
	if !(a <= 1) {
		return 0, false
	}
	angle := reduceArcsine(a)
	if a > 0.5 {
		return withSignOf(turned(1, -2, angle), x), true
	}
	return withSignOf(angle.rounded(), x), true
}

// Arcsin returns the angle from -pi/2 to pi/2 whose sine is x.
func Arcsin(x float64) float64 { return orNaN(commonArcsin(x)) }

//kernel:program arccos
func commonArccos(x float64) (y float64, ok bool) {
	a, sign := math.Abs(x), withSignOf(1, x)
	if !(a <= 1) {
		return 0, false
	}
	angle := reduceArcsine(a)
	if a > 0.5 {
		return turned(1-sign, sign+sign, angle), true
	}
	return turned(1, -sign, angle), true
}

// Arccos returns the angle from 0 to pi whose cosine is x.
func Arccos(x float64) float64 { return orNaN(commonArccos(x)) }

func orNaN(y float64, ok bool) float64 {
	if !ok {
		return math.NaN()
	}
	return y
}
