// This is the least program with a locator, and so is quick to build for any system.
package main

var locator = [36]byte{0xff, 'v', 'i', 's', 't', 'u', 'l', 'a', 0, 'p', 'a', 'y', 'l', 'o', 'a', 'd'}

func main() { println(&locator) }
