//go:build !windows && (!unix || aix || solaris)

package files

import "errors"

func tryLock(uintptr) (bool, error) { return false, errors.ErrUnsupported }

func unlock(uintptr) error { return errors.ErrUnsupported }
