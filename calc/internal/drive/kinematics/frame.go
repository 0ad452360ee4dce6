package kinematics

import "pryvid/catalogs"

// MotorFrame is the catalogue's row of the motor's sizes, or nil for a motor that it lacks.
func (d *Drive) MotorFrame() *catalogs.Row {
	if d.Motor.Text == customMotor {
		return nil
	}
	return d.motor.Frame
}
