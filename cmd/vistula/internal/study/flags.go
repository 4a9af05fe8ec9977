package study

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// greatestSeed leaves room for a Stream to add its own state.
const greatestSeed = 999_999_999_999_999_999

// ParseSeed reads one seed.
func ParseSeed(text string) (int64, error) {
	seed, err := strconv.ParseUint(strings.TrimSpace(text), 10, 64)
	if err != nil || seed > greatestSeed {
		return 0, fmt.Errorf("%q is not a seed, which is a whole number of at most 18 digits, without a sign", text)
	}
	return int64(seed), nil
}

// ParseSeeds reads a list such as "1-100,200", and returns its seeds in order, each once.
func ParseSeeds(text string) (seeds []int64, err error) {
	for part := range strings.SplitSeq(text, ",") {
		from, to, isRange := strings.Cut(part, "-")
		if !isRange || from == "" {
			from, to = part, part
		}
		first, err := ParseSeed(from)
		if err != nil {
			return nil, err
		}
		last, err := ParseSeed(to)
		switch {
		case err != nil:
			return nil, err
		case last < first:
			return nil, fmt.Errorf("the range %s runs backwards", part)
		case last-first >= int64(mostRuns-len(seeds)):
			return nil, fmt.Errorf("a study can have at most %d replications", mostRuns)
		}
		for seed := first; seed <= last; seed++ {
			seeds = append(seeds, seed)
		}
	}
	slices.Sort(seeds)
	return slices.Compact(seeds), nil
}

// A Factor is a parameter of the program, with the values that a study gives it.
type Factor struct {
	Name   string
	Values []string
}

// ParseSettings reads words of the form NAME=VALUE, as factors with one value each.
func ParseSettings(words []string) (factors []Factor, err error) {
	for _, word := range words {
		name, value, found := strings.Cut(word, "=")
		switch name = strings.TrimSpace(name); {
		case !found || name == "" || !utf8.ValidString(word):
			return nil, fmt.Errorf("%q is not of the form NAME=VALUE", word)
		case slices.ContainsFunc(factors, func(f Factor) bool { return f.Name == name }):
			return nil, fmt.Errorf("the parameter '%s' is given twice", name)
		}
		factors = append(factors, Factor{name, []string{value}})
	}
	return factors, nil
}

// ParseFactors reads words of the form NAME=A,B,C.
func ParseFactors(words []string) ([]Factor, error) {
	factors, err := ParseSettings(words)
	for i, factor := range factors {
		var values []string
		for value := range strings.SplitSeq(factor.Values[0], ",") {
			switch value = strings.TrimSpace(value); {
			case value == "":
				return nil, fmt.Errorf("the parameter '%s' has an empty value", factor.Name)
			case slices.Contains(values, value):
				return nil, fmt.Errorf("the parameter '%s' has the value %s twice", factor.Name, value)
			}
			values = append(values, value)
		}
		factors[i].Values = values
	}
	return factors, err
}

// Unread explains each factor that is not among the parameters that the program asked for.
func Unread(factors []Factor, asked []string) (messages []string) {
	reads := "it reads none: call integer_parameter, real_parameter or text_parameter"
	if len(asked) > 0 {
		reads = "it reads '" + strings.Join(asked, "', '") + "'"
	}
	for _, factor := range factors {
		if !slices.Contains(asked, factor.Name) {
			messages = append(messages, fmt.Sprintf("the program never read the parameter '%s'; %s", factor.Name, reads))
		}
	}
	return messages
}
