//go:build ignore

// Every way to write a literal in Go.
package main

import "fmt"

func main() {
	fmt.Println(255, 0x_FF, 0o377, 0377, 0b1111_1111, -1)
	fmt.Println(2.55e2, .5, 0x1.FEp7, 1.5i)
	fmt.Println('a', '\377', "caf\u00e9\n", "\xff", `raw\n`)
	fmt.Println(true, false, nil)
}
