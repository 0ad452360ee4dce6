// Worker is the app's long work as a Web Worker runs it.
package main

import "pryvid/app/worker"

func main() { worker.Run() }
