PREFIX ?= /usr/local
GO ?= go

export CGO_ENABLED = 0

.PHONY: build test generate lint install uninstall dist clean

build:
	$(GO) build -trimpath -o bin/ ./cmd/vistula

test:
	$(GO) test ./...

# The standard library is compiled by the generated parser, so it comes last.
generate:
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

clean:
	rm -rf bin dist
