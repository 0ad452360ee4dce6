package store

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
)

// The limits of a backup that RestoreBackup takes. Browsers give a site about
// five million characters of storage.
const (
	MaxBackupBytes    = 32 << 20
	MaxBackupProjects = 20_000
)

const (
	backupFormat    = 1
	maxSettingBytes = 64
)

// backup is the backup file. Released fields never change.
type backup struct {
	Format   int               `json:"pryvidBackup"`
	Made     int64             `json:"made"`
	Settings map[string]string `json:"settings"`
	Projects []backupRecord    `json:"projects"`
}

// backupRecord holds the record as text, so unreadable ones travel unchanged.
type backupRecord struct {
	ID   string `json:"id"`
	Text string `json:"record"`
}

// Restored counts what RestoreBackup did. Added, Copied and Skipped add up to
// the projects in the file.
type Restored struct {
	Added      int // were not here
	Copied     int // differ from the version here, and now stand beside it
	Skipped    int // were here already
	Unreadable int // of the added and copied: damaged or of a newer format
	Unsaved    int // of the added and copied: in memory only
}

// Backup returns one JSON file with the theme, the language and every project,
// including the unreadable ones and those held in memory.
func (s *Store) Backup() []byte {
	s.mu.Lock()
	defer s.mu.Unlock()
	b := backup{Format: backupFormat, Made: s.now().UnixMilli(), Settings: map[string]string{}, Projects: s.records()}
	for _, name := range []string{Theme, Lang, Book} {
		if value := s.setting(name); value != "" {
			b.Settings[name] = value
		}
	}
	file, _ := json.MarshalIndent(b, "", " ") // strings and integers cannot fail
	return append(file, '\n')
}

// RestoreBackup adds a backup's projects and never replaces anything. With
// ErrTooLarge, ErrNotBackup or ErrNewer it has changed nothing.
func (s *Store) RestoreBackup(file []byte) (Restored, error) {
	b, err := parseBackup(file)
	if err != nil {
		return Restored{}, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	taken, known := map[string]bool{}, map[identity]bool{}
	for _, r := range s.records() {
		taken[r.ID], known[r.identity()] = true, true
	}
	var count Restored
	var added []string
	for _, r := range b.Projects {
		identity := r.identity()
		switch {
		case known[identity]:
			count.Skipped++
			continue
		case taken[r.ID]:
			count.Copied++
		default:
			count.Added++
		}
		if !identity.readable {
			count.Unreadable++
		}
		if taken[r.ID] || !validID(r.ID) {
			r.ID = newToken()
		}
		taken[r.ID] = true
		s.held[r.ID] = heldRecord{text: r.Text}
		added = append(added, r.ID)
	}
	for _, name := range []string{Theme, Lang, Book} {
		if value := b.Settings[name]; value != "" && len(value) <= maxSettingBytes && s.setting(name) == "" {
			s.heldSettings[settingKey(name)] = value
		}
	}
	if len(s.held)+len(s.heldSettings) > 0 {
		s.flush()
	}
	for _, id := range added {
		if _, ok := s.held[id]; ok {
			count.Unsaved++
		}
	}
	return count, nil
}

func parseBackup(file []byte) (backup, error) {
	if len(file) > MaxBackupBytes {
		return backup{}, ErrTooLarge
	}
	var b backup
	err := json.Unmarshal(bytes.TrimPrefix(file, []byte("\ufeff")), &b)
	switch {
	case b.Format > backupFormat:
		return backup{}, ErrNewer
	case err != nil, b.Format != backupFormat:
		return backup{}, ErrNotBackup
	case len(b.Projects) > MaxBackupProjects:
		return backup{}, ErrTooLarge
	}
	return b, nil
}

func (s *Store) records() []backupRecord {
	s.forkOvertaken()
	records := []backupRecord{}
	for _, id := range slices.Sorted(maps.Keys(s.ids())) {
		if text, err := s.read(id); err == nil {
			records = append(records, backupRecord{id, text})
		}
	}
	return records
}

// identity is equal for records that hold the same work, whatever their ids.
type identity struct {
	readable bool
	work     work
}

func (r backupRecord) identity() identity {
	p, err := decode(r.ID, r.Text)
	if err != nil {
		return identity{work: work{file: r.Text}}
	}
	return identity{true, p.work()}
}
