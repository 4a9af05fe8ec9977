PREFIX ?= /usr/local
GO ?= go

export CGO_ENABLED = 0
# Without this tag, every start prepares a Markdown parser that Vistula never uses.
build dist: export GOFLAGS += -tags=urfave_cli_no_docs

.PHONY: build test differential generate lint install uninstall dist clean
.PHONY: test-slurm test-wine test-arm64 test-wasm vsix playground editors-test

build:
	$(GO) build -trimpath -o bin/ ./cmd/vistula

test:
	$(GO) test ./...

# SHORT=short takes a sample of the cases.
test-wine test-arm64 test-wasm:
	tests/platforms/run $(@:test-%=%) $(SHORT)

# The cluster has no network, so the modules are fetched first.
test-slurm:
	$(GO) mod download
	$(GO) test -tags slurm -count=1 -parallel 8 -exec "'$(CURDIR)/tests/slurm/cluster'" ./tests/tools -run Slurm

FROM ?= 1
COUNT ?= 200000
differential:
	$(GO) run ./tests/differential/long -from $(FROM) -count $(COUNT)

# The grammar and the script of a drawing's page need Node.js. The standard library needs the rest, so it comes last.
generate: editors/playground/node_modules
	grammar/generate.sh
	cd editors/playground && npm run player
	$(GO) generate $(filter-out %/stdlib,$(shell $(GO) list -e ./...))
	$(GO) generate ./stdlib

lint:
	.ci/run lint

install: build
	packaging/install bin/vistula bin/vistula "$(DESTDIR)$(PREFIX)"

uninstall:
	packaging/install --remove "$(DESTDIR)$(PREFIX)"

dist: build
	packaging/dist bin/vistula dist

# The editors need Node.js.
editors/%/node_modules: editors/%/package-lock.json
	cd editors/$* && npm ci --ignore-scripts --no-audit --no-fund
	touch $@

vsix: editors/vscode/node_modules
	cd editors/vscode && npm run package

playground: editors/playground/node_modules
	cd editors/playground && GO=$(GO) npm start

# The last line needs Chromium too.
editors-test: editors/vscode/node_modules editors/playground/node_modules
	.ci/run editors
	cd editors/playground && GO=$(GO) npm run test:browser

clean:
	rm -rf bin dist
