package main

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/runtime/source"
)

// choice is the value of a flag that takes one of a few words.
type choice struct {
	words  []string
	chosen string
}

func choiceFlag(name, usage string, words ...string) *cli.GenericFlag {
	return &cli.GenericFlag{
		Name: name, Usage: usage + ": `" + strings.Join(words, "|") + "`",
		Value: &choice{words: words}, DefaultText: words[0],
	}
}

func (c *choice) String() string { return c.chosen }

func (c *choice) Set(word string) error {
	if !slices.Contains(c.words, word) {
		return errors.New("it must be " + strings.Join(c.words, " or "))
	}
	c.chosen = word
	return nil
}

// encodingValue is the value of a flag that names an encoding.
type encodingValue struct{ source.Encoding }

func (e *encodingValue) Set(name string) (err error) {
	e.Encoding, err = source.Named(name)
	return err
}

var errSize = errors.New("it must be a size such as 64M or 2G")

// parseSize reads a positive number of bytes, with an optional K, M, G or T for a power of 1024.
func parseSize(text string) (int64, error) {
	text = strings.ToUpper(text)
	digits := strings.TrimRight(text, "KMGTIB")
	unit := strings.TrimSuffix(strings.TrimSuffix(text[len(digits):], "IB"), "B")
	power := slices.Index([]string{"", "K", "M", "G", "T"}, unit)
	number, err := strconv.ParseFloat(digits, 64)
	size := math.Ldexp(number, 10*power)
	if err != nil || power < 0 || math.IsNaN(size) || size < 1 || size >= math.MaxInt64 {
		return 0, errSize
	}
	return int64(size), nil
}
