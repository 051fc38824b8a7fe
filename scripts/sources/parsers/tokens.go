// Writes each file's tokens, its directives, and what its examples must print.
package main

import (
	"fmt"
	"go/doc"
	"go/parser"
	"go/scanner"
	"go/token"
	"os"
	"strings"
)

func main() {
	for _, name := range os.Args[1:] {
		source, _ := os.ReadFile(name)
		files := token.NewFileSet()
		file, err := parser.ParseFile(files, name, source, parser.ParseComments)
		if err != nil {
			continue
		}
		var out strings.Builder
		var tokens scanner.Scanner
		tokens.Init(files.AddFile(name, -1, len(source)), source, nil, scanner.ScanComments)
		for _, kind, text := tokens.Scan(); kind != token.EOF; _, kind, text = tokens.Scan() {
			if kind != token.COMMENT || strings.HasPrefix(text, "//go:") || strings.HasPrefix(text, "// +build") {
				fmt.Fprintln(&out, kind, text)
			}
		}
		for _, example := range doc.Examples(file) {
			fmt.Fprintln(&out, example.Output)
		}
		os.WriteFile("out/"+name, []byte(out.String()), 0o644)
	}
}
