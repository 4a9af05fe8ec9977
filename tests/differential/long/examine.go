package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/vistula-lang/vistula/tests/differential"
	"github.com/vistula-lang/vistula/tests/generate"
)

// examine does something with the trial of one seed.
func examine(action string, seed uint64, theme string) error {
	trial, err := differential.NewTrial(seed, theme)
	if err != nil {
		return err
	}
	switch action {
	case "try":
		text, err := io.ReadAll(os.Stdin)
		if err = errors.Join(err, trial.Substitute(string(text))); err != nil {
			return err
		}
		return trial.Check()
	case "shrink-crash":
		crashes := func(text string) bool { return trial.Substitute(text) == nil && crashesChild(trial, text) }
		if !crashes(trial.Text) {
			return fmt.Errorf("seed %d does not crash", seed)
		}
		trial.Text = generate.Shrink(trial.Text, crashes)
	case "show":
	default:
		return fmt.Errorf("there is no action %q", action)
	}
	fmt.Println("%", trial)
	for _, options := range trial.Configurations {
		fmt.Println("%", differential.Describe(options))
	}
	fmt.Print(trial.Text)
	return nil
}

// crashesChild tries a program in a process of its own.
func crashesChild(trial *differential.Trial, text string) bool {
	child := again("-do", "try", "-from", fmt.Sprint(trial.Seed), "-theme", trial.Theme)
	child.Stdin = strings.NewReader(text)
	report, err := child.CombinedOutput()
	return err != nil && bytes.Contains(report, []byte("fatal error:"))
}
