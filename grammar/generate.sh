#!/bin/sh
# Regenerates the Go lexer and parser from the grammar. Needs Node.js.
set -eu
cd "$(dirname "$0")"
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

for grammar in SimulaLexer.g4 SimulaParser.g4; do
	npx --yes antlr-ng@1.0.10 -Dlanguage=Go --package grammar --generate-listener false \
		--lib "$out" -o "$out" -- "$grammar"
done

# ANTLR keeps a label in use with a jump after each return, which go vet rejects.
for part in lexer parser; do
	{
		echo "// Code generated from the .g4 files by generate.sh. DO NOT EDIT."
		sed -e '/^\/\/ Code generated/d' \
			-e '/goto errorExit \/\/ Trick/d' \
			-e 's/^errorExit:/goto errorExit; errorExit:/' "$out/simula_$part.go"
	} | gofmt >"$out/$part.go"
	mv "$out/$part.go" "simula_$part.go"
done
