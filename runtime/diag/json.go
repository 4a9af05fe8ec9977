package diag

import (
	"encoding/json"
	"io"
)

// The JSON form is a contract with tools: members may be added, but never changed.
type (
	jsonPlace struct {
		File      string `json:"file,omitempty"`
		Line      int32  `json:"line,omitempty"`
		Column    int32  `json:"column,omitempty"`
		EndLine   int32  `json:"endLine,omitempty"`
		EndColumn int32  `json:"endColumn,omitempty"`
	}
	jsonNote struct {
		Message string `json:"message"`
		jsonPlace
		Topic Topic       `json:"topic,omitempty"`
		Calls []jsonFrame `json:"calls,omitempty"`
		Items []jsonFrame `json:"items,omitempty"`
		More  bool        `json:"more,omitempty"`
	}
	jsonFrame struct {
		Name    string `json:"name,omitempty"`
		Omitted int    `json:"omitted,omitempty"`
		Repeats int    `json:"repeats,omitempty"`
		jsonPlace
	}
	jsonDiagnostic struct {
		Severity string `json:"severity"`
		Code     Code   `json:"code"`
		Message  string `json:"message"`
		jsonPlace
		Notes []jsonNote  `json:"notes,omitempty"`
		Chain []jsonFrame `json:"chain,omitempty"`
	}
)

func (s Span) json() jsonPlace {
	if s.File == nil {
		return jsonPlace{}
	}
	return jsonPlace{s.File.Name, s.Line, s.Column, s.EndLine, s.EndColumn}
}

func jsonFrames(frames []Frame) (list []jsonFrame) {
	for _, frame := range frames {
		list = append(list, jsonFrame{frame.Name, frame.Omitted, frame.Repeats, frame.Span.json()})
	}
	return list
}

// WriteJSON writes each diagnostic as a JSON object on a line of its own, so
// that a runtime error can follow the compiler's warnings in one stream.
func (l List) WriteJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	for _, d := range l {
		object := jsonDiagnostic{Severity: d.Severity.String(), Code: d.Code, Message: d.Message, jsonPlace: d.Span.json()}
		for _, note := range d.Notes {
			object.Notes = append(object.Notes, jsonNote{note.Message, note.Span.json(), note.Topic, jsonFrames(note.Calls), jsonFrames(note.Items), note.More})
		}
		object.Chain = jsonFrames(d.Chain)
		if err := encoder.Encode(object); err != nil {
			return err
		}
	}
	return nil
}
