package host

// An Experiment is what a run of a Modelling program is given, and what is
// learnt from it. It serves one run.
type Experiment struct {
	// Seed enters every Stream. With 0 they give the numbers of a plain run.
	Seed int64
	// Parameters has the values that replace the program's usual ones.
	Parameters map[string]string
	// Collect asks for the Statistics.
	Collect bool

	// Findings are filled in by the run.
	Findings
}

// Findings are what a run shows of a model.
type Findings struct {
	// Statistics are in the order in which their blocks ended.
	Statistics []Statistic
	// Asked lists the parameters that the program read, each once.
	Asked []string
	// Seeded says that the program made a Stream.
	Seeded bool
	// Begun and Ended count the Modelling blocks.
	Begun, Ended int
}

// A Statistic is a tally, histogram or level with a title, as it was when its block ended.
type Statistic struct {
	Title, Kind string
	Count       int64
	Mean        float64
}
