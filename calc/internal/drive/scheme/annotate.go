package scheme

import (
	"math"
	"slices"

	"pryvid/calc/drawing"
)

// What a caption's place costs, in ems of leader.
const (
	crossingCost = 8    // for each part that its leader crosses
	tangleCost   = 12   // for each leader that its leader crosses
	growthCost   = 0.35 // for each em that it adds to the scheme's height
	strayCost    = 200  // for standing under the scheme with no leader
)

// page is the room round a mechanism as it fills with captions.
type page struct {
	left, right float64
	bounds      box
	solids      []box // the mechanism
	parts       []box // its wheels, shafts and bearings
	texts       []box
	leaders     []spot
}

// annotate places the captions one by one, each at its cheapest spot. That is
// short-sighted, so it tries several margins and orders and keeps the best.
// It gives what their places cost.
func annotate(p *piece, captions []caption) (cost float64) {
	for i := range captions {
		captions[i].measure(p.Drawing)
	}
	captions = slices.DeleteFunc(captions, func(c caption) bool { return c.number == nil && len(c.lines) == 0 })
	blank := blankPage(p)
	spare := max(0, widest-blank.bounds.Width())
	var best []spot
	least := math.Inf(1)
	for _, order := range orders(captions) {
		for _, share := range []float64{0, 0.25, 0.5, 0.75, 1} {
			g := blank
			g.left, g.right = g.bounds.Min.X-share*spare, g.bounds.Max.X+(1-share)*spare
			if spots, cost := g.fill(captions, order, least); cost < least {
				best, least = spots, cost
			}
		}
	}
	for i, s := range best {
		captions[i].draw(p, s)
	}
	return least
}

// orders lists the sequences to try: as given, backward, and the most hemmed in first.
func orders(captions []caption) [][]int {
	given := make([]int, len(captions))
	for i := range given {
		given[i] = i
	}
	backward, hemmed := slices.Clone(given), slices.Clone(given)
	slices.Reverse(backward)
	slices.SortStableFunc(hemmed, func(a, b int) int { return len(captions[a].targets) - len(captions[b].targets) })
	return [][]int{given, backward, hemmed}
}

func blankPage(p *piece) page {
	g := page{solids: p.solids, bounds: p.solids[0]}
	for _, solid := range p.solids {
		g.bounds = g.bounds.Union(solid)
	}
	for _, shape := range p.Shapes {
		if shape.Fill != drawing.NoFill {
			g.parts = append(g.parts, shape.Box().Grow(0.05))
		}
	}
	for _, label := range p.Labels {
		g.texts = append(g.texts, drawing.BoxOf(label.At.Add(pt(0, 0.3))).Grow(0.6))
	}
	g.texts = slices.Clip(g.texts) // copies of the page must not share what they append
	return g
}

// fill places the captions in order, and gives up once they cost limit.
func (g *page) fill(captions []caption, order []int, limit float64) (spots []spot, cost float64) {
	spots = make([]spot, len(captions))
	for _, i := range order {
		s := g.cheapest(&captions[i], limit-cost)
		if cost += s.cost; cost >= limit {
			break
		}
		room := captions[i].room(s)
		spots[i], g.bounds = s, g.bounds.Union(room)
		g.texts, g.leaders = append(g.texts, room), append(g.leaders, s)
	}
	return spots, cost
}

// leaderDirections are steps of about an em, each with the cost of its slant.
var leaderDirections = [...]struct{ x, y, cost float64 }{
	{1, 0, 0}, {0.94, 0.34, 0.6}, {0.94, -0.34, 0.6}, {0.77, 0.64, 0.3}, {0.77, -0.64, 0.3},
	{0.5, 0.87, 0.3}, {0.5, -0.87, 0.3}, {0.26, 0.97, 0.8}, {0.26, -0.97, 0.8}, {0, 1, 0.5}, {0, -1, 0.5},
}

// cheapest finds a caption's best spot; the search stops short of those that cost limit.
func (g *page) cheapest(c *caption, limit float64) spot {
	const shortest, longest = 2, 26
	under := pt(g.left-c.size.Min.X, g.bounds.Min.Y-c.size.Max.Y-0.6)
	best := spot{target: under, knee: under, side: 1, cost: strayCost}
	for length := float64(shortest); length < min(longest, best.cost, limit); length += 0.75 {
		for _, target := range c.targets {
			for _, direction := range leaderDirections {
				for _, way := range [...]float64{1, -1} {
					s := spot{target, target.Add(pt(way*direction.x, direction.y).Mul(length)), way, length + direction.cost}
					if s.cost = g.price(c, s, best.cost); s.cost < best.cost {
						best = s
					}
				}
			}
		}
	}
	return best
}

// price is the full cost of a spot, or limit if it is taken or no cheaper.
func (g *page) price(c *caption, s spot, limit float64) float64 {
	room := c.room(s)
	if room.Min.X < g.left || room.Max.X > g.right {
		return limit
	}
	cost := s.cost
	if above := room.Max.Y - g.bounds.Max.Y; above > 0 {
		cost += growthCost * above
	} else if below := g.bounds.Min.Y - room.Min.Y; below > 0 {
		cost += growthCost * below
	}
	if room = room.Grow(0.45); cost >= limit || hits(g.solids, room) || hits(g.texts, room) {
		return limit
	}
	for _, other := range g.leaders {
		if other.passes(room) {
			return limit
		}
		if s.straddles(other) && other.straddles(s) {
			cost += tangleCost
		}
	}
	for _, text := range g.texts {
		if s.passes(text.Grow(0.15)) {
			return limit
		}
	}
	for _, part := range g.parts {
		if s.passes(part) && !part.Overlaps(box{Min: s.target, Max: s.target}) {
			if cost += crossingCost; cost >= limit {
				break
			}
		}
	}
	return cost
}

// passes reports whether the leader runs through a box.
func (s spot) passes(b box) bool {
	a, z := s.target, s.knee
	if a.X < b.Min.X && z.X < b.Min.X || a.X > b.Max.X && z.X > b.Max.X ||
		a.Y < b.Min.Y && z.Y < b.Min.Y || a.Y > b.Max.Y && z.Y > b.Max.Y {
		return false
	}
	normal := z.Sub(a).Left()
	return 2*math.Abs(b.Centre().Sub(a).Dot(normal)) < math.Abs(normal.X)*b.Width()+math.Abs(normal.Y)*b.Height()
}

// straddles reports whether the ends of another leader lie on either side of this one's line.
func (s spot) straddles(other spot) bool {
	normal := s.knee.Sub(s.target).Left()
	return other.target.Sub(s.target).Dot(normal)*other.knee.Sub(s.target).Dot(normal) < 0
}
