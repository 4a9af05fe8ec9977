package vistula_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"testing/fstest"

	"github.com/vistula-lang/vistula"
)

func Example() {
	sources := fstest.MapFS{"sum.sim": {Data: []byte(`
begin
   integer sum;
   while not lastitem do sum := sum + inint;
   outint(sum, 0); outimage
end`)}}
	program, err := vistula.Compile(sources, "sum.sim", vistula.CompileOptions{})
	if err != nil {
		log.Fatal(err)
	}
	options := vistula.RunOptions{Stdin: strings.NewReader("20 21 1"), Stdout: os.Stdout, MaxMemory: 64 << 20}
	if _, err := program.Run(context.Background(), options); err != nil {
		log.Fatal(err)
	}
	// Output: 42
}

func ExampleCompile_functions() {
	sources := fstest.MapFS{"main.sim": {Data: []byte(`
begin
   external Go procedure repeat = "repeat" is
      text procedure repeat(t, n); text t; integer n;;
   outtext(repeat("la", 3)); outimage
end`)}}
	program, err := vistula.Compile(sources, "main.sim", vistula.CompileOptions{
		Functions: map[string]any{"repeat": strings.Repeat},
	})
	if err != nil {
		log.Fatal(err)
	}
	if _, err := program.Run(context.Background(), vistula.RunOptions{Stdout: os.Stdout}); err != nil {
		log.Fatal(err)
	}
	// Output: lalala
}

func ExampleError() {
	sources := fstest.MapFS{"main.sim": {Data: []byte(`begin
   class Account; begin integer balance; end;
   ref(Account) mine, yours;
   mine :- yours :- new Account;
   kill(mine);
   yours.balance := 1
end`)}}
	program, err := vistula.Compile(sources, "main.sim", vistula.CompileOptions{})
	if err != nil {
		log.Fatal(err)
	}
	_, err = program.Run(context.Background(), vistula.RunOptions{})
	if failure, ok := errors.AsType[*vistula.Error](err); ok {
		fmt.Println(failure.Code, failure.File, failure.Line)
	}
	// Output: dangling-reference main.sim 6
}
