package store

import "strings"

// The settings that the page reads before the app starts, and that a backup holds.
const (
	Theme = "theme"
	Lang  = "lang"
)

// Book is the setting that holds the textbook chosen last.
const Book = "book"

// Setting returns the plain string under "pryvid:<name>", or "" if it is unset.
func (s *Store) Setting(name string) string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.setting(name)
}

// SetSetting keeps a small string. It cannot fail: see Status.
func (s *Store) SetSetting(name, value string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.heldSettings[settingKey(name)] = value
	s.flush()
}

func (s *Store) setting(name string) string {
	if value, ok := s.heldSettings[settingKey(name)]; ok {
		return value
	}
	value, _, _ := s.storage.Get(settingKey(name)) // blocked reads as unset
	return value
}

// settingKey keeps any name clear of the store's own keys.
func settingKey(name string) string { return prefix + strings.ReplaceAll(name, ":", "%3A") }
