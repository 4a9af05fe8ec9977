//go:build !linux

package host

import "os"

func open(name string, flag int, mode uint32) (File, error) {
	file, err := os.OpenFile(name, flag, os.FileMode(mode))
	if err != nil {
		return nil, err
	}
	if info, err := file.Stat(); err == nil && info.IsDir() {
		_ = file.Close()
		return nil, errFolder(name)
	}
	return file, nil
}
