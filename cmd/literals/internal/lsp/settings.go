package lsp

import (
	"errors"
	"maps"
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

// syntaxSetting reads {"syntax": false}, which may also stand under "literals".
// A client may send anything here, so whatever else it is gives the fallback.
func syntaxSetting(settings any, fallback bool) bool {
	all, _ := settings.(map[string]any)
	ours, _ := all["literals"].(map[string]any)
	for _, section := range []map[string]any{ours, all} {
		if isOn, isSet := section["syntax"].(bool); isSet {
			return isOn
		}
	}
	return fallback
}

func (s *server) didChangeConfiguration(params *protocol.DidChangeConfigurationParams) (_ any, err error) {
	wantsSyntax := syntaxSetting(params.Settings, s.client.wantsSyntax)
	if wantsSyntax == s.client.wantsSyntax {
		return nil, nil
	}
	s.client.wantsSyntax = wantsSyntax
	for _, uri := range slices.Sorted(maps.Keys(s.documents)) {
		if doc := s.documents[uri]; doc.Document != nil {
			doc.read(doc.Source())
			doc.checkWholeFileNow()
			err = errors.Join(err, s.publish(doc))
		}
	}
	return nil, err
}
