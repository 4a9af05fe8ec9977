package study

import (
	"math"
	"testing"
)

func TestStudentT(t *testing.T) {
	// The first two have a closed form. The others are from tables, and the last is near the normal distribution's.
	for degrees, want := range map[int]float64{
		1: math.Tan(0.475 * math.Pi), 2: 0.95 * math.Sqrt(2/(1-0.95*0.95)), 3: 3.182446, 9: 2.262157, 30: 2.042272, 99: 1.984217, 1_000_000: 1.959966,
	} {
		if got := studentT(degrees); math.Abs(got-want) > 1e-6 {
			t.Errorf("%d degrees give %v, not %v", degrees, got, want)
		}
	}
}

func TestEstimateOfValuesFarFromZero(t *testing.T) {
	const far = 1e9
	e := estimateOf([]float64{far + 1, math.NaN(), far + 2, far + 3, far + 6})
	deviation := math.Sqrt(14.0 / 3)
	if e.count != 4 || e.mean != far+3 || e.minimum != far+1 || e.maximum != far+6 ||
		!(math.Abs(e.deviation-deviation) < 1e-9 && math.Abs(e.halfWidth-3.182446*deviation/2) < 1e-6) {
		t.Errorf("got %+v", e)
	}
}
