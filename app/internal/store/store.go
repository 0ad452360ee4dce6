// Package store keeps projects in a key-value storage shared with other tabs
// and other apps. It touches only keys that start with "pryvid:". What the
// storage refuses is held in memory, and Status says so. docs/storage.md
// describes the format, which is frozen.
package store

import (
	"errors"
	"math/rand/v2"
	"strings"
	"sync"
	"time"
)

// Storage is what the store needs of localStorage. Set returns ErrFull when it
// is out of room; any other error means that the storage is blocked.
type Storage interface {
	Get(key string) (value string, found bool, err error)
	Set(key, value string) error
	Remove(key string) error
	Keys() ([]string, error)
}

// The errors are for errors.Is; the screen words them in the user's language.
var (
	ErrFull      = errors.New("storage is full")
	ErrBlocked   = errors.New("storage is blocked")
	ErrNotFound  = errors.New("no such project")
	ErrConflict  = errors.New("another tab has changed the project")
	ErrDamaged   = errors.New("the stored project is damaged")
	ErrNewer     = errors.New("written by a newer version")
	ErrNotBackup = errors.New("not a backup file")
	ErrTooLarge  = errors.New("the backup is too large")
)

// The store's own keys have a second colon, which a setting's key never has.
const (
	prefix        = "pryvid:"
	projectPrefix = prefix + "project:"
	indexKey      = prefix + "store:index"
	probeKey      = prefix + "store:probe"
)

// Store is one tab's view of the projects. It is safe for concurrent use.
type Store struct {
	mu      sync.Mutex
	storage Storage
	now     func() time.Time

	lastStamp    int64
	status       Status
	held         map[string]heldRecord // by id
	heldSettings map[string]string     // by key
	spareIndex   string                // stands in when the index cannot be stored
}

// Open returns a store over the storage, whether or not the storage works.
func Open(storage Storage) *Store {
	s := &Store{storage: storage, now: time.Now, held: map[string]heldRecord{}, heldSettings: map[string]string{}}
	s.probe()
	return s
}

// Create adds a project under a new id. It cannot fail: see Status.
func (s *Store) Create(c Content) Project {
	s.mu.Lock()
	defer s.mu.Unlock()
	p := Project{ID: newToken(), Revision: newToken(), Changed: s.stamp(), Content: c}
	s.put(p.ID, encode(p), "")
	return p
}

// Load returns a project, or ErrNotFound, ErrDamaged, ErrNewer or ErrBlocked.
func (s *Store) Load(id string) (Project, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.load(id)
}

// Save replaces the content of the project last seen at the given revision and
// returns it with the revision for the next Save. It writes nothing and returns
// ErrConflict if another tab has changed the project since, ErrNotFound if it
// was deleted, or ErrDamaged or ErrNewer; Create then keeps the work as a copy.
// Full or blocked storage is no error: see Status.
//
// Revision and time move only with the name, kind or file, so a tab that merely
// refreshes the results disturbs neither other tabs nor the order of the list.
func (s *Store) Save(id, revision string, c Content) (Project, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	p, err := s.load(id)
	switch {
	case errors.Is(err, ErrBlocked): // the revision is checked when storage returns
	case err != nil:
		return Project{}, err
	case p.work() == c.work():
		before := encode(p)
		p.Content = c
		if text := encode(p); text != before {
			s.put(id, text, p.Revision)
		}
		return p, nil
	case p.Revision != revision:
		return Project{}, ErrConflict
	}
	p = Project{ID: id, Revision: newToken(), Changed: s.stamp(), Content: c}
	s.put(id, encode(p), revision)
	return p, nil
}

// Raw returns a record exactly as stored, readable or not.
func (s *Store) Raw(id string) ([]byte, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	text, err := s.read(id)
	return []byte(text), err
}

// Deleted is what Restore needs to undo a Delete.
type Deleted struct{ id, text string }

// Delete removes a record, readable or not.
func (s *Store) Delete(id string) (Deleted, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	text, err := s.read(id)
	if err != nil {
		return Deleted{}, err
	}
	held, isHeld := s.held[id]
	onlyInMemory := isHeld && held.base == ""
	if s.storage.Remove(projectPrefix+id) != nil && !onlyInMemory {
		s.status = Blocked
		return Deleted{}, ErrBlocked
	}
	delete(s.held, id)
	s.unindex(id)
	s.retry()
	return Deleted{id, text}, nil
}

// Restore undoes a Delete and returns the project's id, which is a new one if
// the old one now holds something else.
func (s *Store) Restore(d Deleted) string {
	s.mu.Lock()
	defer s.mu.Unlock()
	if d.id == "" {
		return ""
	}
	if text, err := s.read(d.id); err == nil {
		if text == d.text {
			return d.id
		}
		d.id = newToken()
	}
	s.put(d.id, d.text, "")
	return d.id
}

// ProjectOfKey tells which project a key, as given by a storage event, holds.
func ProjectOfKey(key string) (id string, ok bool) {
	id, ok = strings.CutPrefix(key, projectPrefix)
	if !ok || !validID(id) {
		return "", false
	}
	return id, true
}

func (s *Store) load(id string) (Project, error) {
	text, err := s.read(id)
	if err != nil {
		return Project{}, err
	}
	return decode(id, text)
}

// stamp never repeats, so that changes within a millisecond keep their order.
func (s *Store) stamp() time.Time {
	s.lastStamp = max(s.now().UnixMilli(), s.lastStamp+1)
	return time.UnixMilli(s.lastStamp)
}

// newToken gives 60 random bits. Revisions are random too: two tabs that each
// counted on from the same revision would reach the same number.
// They are no secret, so the runtime's generator will do, and spares the wasm its crypto.
func newToken() string {
	const alphabet = "abcdefghijklmnopqrstuvwxyz234567"
	token := make([]byte, 12)
	for i := range token {
		token[i] = alphabet[rand.IntN(len(alphabet))]
	}
	return string(token)
}

func validID(id string) bool {
	return id != "" && len(id) <= 64 && !strings.ContainsFunc(id, func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	})
}
