package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pryvid/catalogs/lang"
)

var errHelp = errors.New("help was asked for")

// parse reads the arguments. Unlike package flag, it takes flags after the file too.
func (c *call) parse(args []string) (command, error) {
	words, err := c.takeFlags(args)
	switch {
	case c.has("h") || c.has("help") || slices.Equal(words, []string{"help"}):
		return command{}, errHelp
	case err != nil:
		return command{}, err
	case len(words) == 0:
		return command{}, errors.New("no command\n" + usage())
	}
	at := slices.IndexFunc(commands, func(cmd command) bool { return cmd.name == words[0] })
	if at < 0 {
		return command{}, fmt.Errorf("unknown command %q\n%s", words[0], usage())
	}
	cmd := commands[at]
	if c.files = words[1:]; len(c.files) != cmd.files {
		return cmd, fmt.Errorf("usage: pryvid %s %s", cmd.name, cmd.usage)
	}
	for name, value := range c.flags {
		if name == "lang" {
			var known bool
			if c.lang, known = lang.Parse(value); !known {
				return cmd, fmt.Errorf("--lang is %q; accepted: uk, en", value)
			}
		} else if !slices.Contains(cmd.flags, name) {
			return cmd, fmt.Errorf("unknown flag --%s; usage: pryvid %s %s", name, cmd.name, cmd.usage)
		}
	}
	return cmd, nil
}

var flagsWithValue = []string{"lang", "o", "by", "text", "part", "sheet", "note"}

func (c *call) takeFlags(args []string) (words []string, err error) {
	c.flags = map[string]string{}
	for i := 0; i < len(args); i++ {
		if args[i] == "--" {
			return append(words, args[i+1:]...), nil
		}
		if args[i] == "-" || !strings.HasPrefix(args[i], "-") {
			words = append(words, args[i])
			continue
		}
		name, value, joined := strings.Cut(strings.TrimLeft(args[i], "-"), "=")
		if !joined && slices.Contains(flagsWithValue, name) {
			if i++; i == len(args) {
				return nil, fmt.Errorf("%s needs a value", args[i-1])
			}
			value = args[i]
		}
		c.flags[name] = value
	}
	return words, nil
}

func (c *call) has(flag string) bool {
	_, ok := c.flags[flag]
	return ok
}
